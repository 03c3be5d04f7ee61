import { createScope, type Scope } from 'arch-lib';
import type { Workload } from './workload';

type Sized = (size: number, scope: Scope) => void | Promise<void>;

/** The same work at two sizes, each time in a new scope. */
export function atSizes(size: number, work: Sized): Record<string, Workload> {
  const at =
    (count: number): Workload =>
    (injector) =>
    async (times) => {
      for (let done = 0; done < times; done++) {
        const scope = createScope({ providers: [], injector });
        await work(count, scope);
        scope.dispose();
      }
    };
  return { [size]: at(size), [size * 10]: at(size * 10) };
}

export const range = (size: number): number[] =>
  Array.from({ length: size }, (_, index) => index + 1);

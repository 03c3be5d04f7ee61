import type { TaskPolicy } from 'arch-lib';
import { tap } from 'rxjs';

export function withCache<I, O>(cache: Map<I, O>): TaskPolicy<I, O> {
  return () => ({
    initialValue: (input) => cache.get(input),
    intercept: ({ input }, next) => next().pipe(tap((value) => cache.set(input, value))),
  });
}

// sum.work.ts
import type { WorkerContext } from 'arch-lib/worker';

export function sum(numbers: Float64Array, { progress }: WorkerContext): number {
  return numbers.reduce((total, number, index) => {
    if (index % 100_000 === 0) progress(index / numbers.length);
    return total + number;
  }, 0);
}

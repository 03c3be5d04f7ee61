import { Failure, type TaskPolicy } from 'arch-lib';
import { throwError, timeout } from 'rxjs';

const SECONDS = 30;

/** Ends a read that does not answer, which would hold up other names, and a server render. */
export function timeLimit<I, O>(waitsFor: string): TaskPolicy<I, O> {
  const giveUp = (): Failure =>
    new Failure('timeout', `A lookup waited ${SECONDS} seconds for ${waitsFor}.`);
  return () => ({
    intercept: (_run, next) =>
      next().pipe(timeout({ first: SECONDS * 1000, with: () => throwError(giveUp) })),
  });
}

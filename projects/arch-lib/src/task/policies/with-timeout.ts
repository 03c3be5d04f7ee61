import { throwError, timeout } from 'rxjs';
import { Failure } from '../../result/failure';
import type { TaskPolicy } from '../task-policy';
import { assertDuration } from './duration';

/**
 * Aborts work that has no first result in time, and fails with `timeout`.
 *
 * @example
 * use: [withRetry(), withTimeout(5000)] // five seconds for each attempt
 */
export function withTimeout<I, O>(milliseconds: number): TaskPolicy<I, O> {
  if (typeof ngDevMode !== 'undefined' && ngDevMode) assertDuration('withTimeout', milliseconds);
  return () => ({
    intercept: (_run, next) =>
      next().pipe(
        timeout({ first: milliseconds, with: () => throwError(() => new Failure('timeout')) }),
      ),
  });
}

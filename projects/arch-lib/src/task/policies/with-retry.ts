import { catchError, defer, type Observable, switchMap, throwError, timer } from 'rxjs';
import { Failure } from '../../result/failure';
import type { TaskPolicy } from '../task-policy';
import { assertDuration } from './duration';

export interface RetryOptions {
  /** How many times to try again. Default: 3. */
  readonly retries?: number;
  /** The first wait in milliseconds, which doubles each time. Default: 500. */
  readonly delay?: number;
  /** The longest wait. If `Retry-After` asks for more, the run fails instead. Default: 30000. */
  readonly maxDelay?: number;
  /** Shortens each wait by up to half at random, so clients do not retry in step. Default: true. */
  readonly jitter?: boolean;
  /** Which failures to retry. Default: `network`, `timeout`, status 429 and 5xx. */
  readonly when?: (failure: Failure) => boolean;
}

/**
 * Tries again, with backoff, after a failure that may pass. On a command, use it only if sending
 * the write twice does no harm.
 *
 * @example
 * query(inject(GetProducts), { use: [withRetry({ retries: 2 })] });
 */
export function withRetry<I, O>(options: RetryOptions = {}): TaskPolicy<I, O> {
  const { retries = 3, delay = 500, maxDelay = 30_000, jitter = true, when = mayPass } = options;
  if (typeof ngDevMode !== 'undefined' && ngDevMode) {
    assertDuration('withRetry', delay);
    assertDuration('withRetry', maxDelay);
  }
  const attempt = (next: () => Observable<O>, retried: number): Observable<O> =>
    defer(next).pipe(
      catchError((failure: unknown) => {
        const giveUp = throwError(() => failure);
        if (!(retried < retries && failure instanceof Failure && when(failure))) return giveUp;
        const asked = retryAfter(failure);
        if (asked > maxDelay) return giveUp;
        const backoff =
          Math.min(maxDelay, delay * 2 ** retried) * (jitter ? 1 - Math.random() / 2 : 1);
        return timer(Math.max(asked, backoff)).pipe(switchMap(() => attempt(next, retried + 1)));
      }),
    );
  return () => ({ intercept: (_run, next) => attempt(next, 0) });
}

function mayPass({ kind, status = 500 }: Failure): boolean {
  if (kind === 'server') return status >= 500 || status === 429;
  return kind === 'network' || kind === 'timeout';
}

/** The wait that the response asks for, in milliseconds. The header holds seconds or a date. */
function retryAfter({ cause }: Failure): number {
  const { headers } = Object(cause) as { headers?: { get?(name: string): string | null } };
  const header = headers?.get?.('Retry-After')?.trim() ?? '';
  return (/^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now()) || 0;
}

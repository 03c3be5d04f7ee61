import { type Stopwatch, stopwatch } from 'arch-lib/private';
import { defer, type Observable, retry, tap, throwError, timer } from 'rxjs';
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
  /** A stream that has worked for longer than all the waits has recovered, and may drop again. */
  const recoveryTime = Math.min(maxDelay, delay * 2 ** retries);

  function keepTrying(next: () => Observable<O>): Observable<O> {
    let retried = 0;
    let working: Stopwatch | undefined;
    const wait = (failure: unknown): Observable<unknown> => {
      if (working && working() >= recoveryTime) retried = 0;
      working = undefined;
      const giveUp = throwError(() => failure);
      if (!(retried < retries && failure instanceof Failure && when(failure))) return giveUp;
      const asked = retryAfter(failure);
      if (asked > maxDelay) return giveUp;
      const backoff = Math.min(maxDelay, delay * 2 ** retried++);
      return timer(Math.max(asked, backoff * (jitter ? 1 - Math.random() / 2 : 1)));
    };
    return defer(next).pipe(
      tap(() => (working ??= stopwatch())),
      retry({ delay: wait }),
    );
  }
  return () => ({ intercept: (_run, next) => defer(() => keepTrying(next)) });
}

function mayPass({ kind, status = 500 }: Failure): boolean {
  if (kind === 'server') return status >= 500 || status === 429;
  return kind === 'network' || kind === 'timeout';
}

/** The wait that the response asks for, in milliseconds. The header holds seconds or a date. */
function retryAfter({ cause }: Failure): number {
  const { headers } = Object(cause) as { headers?: { get?(name: string): string | null } };
  const header = headers?.get?.('Retry-After')?.trim() ?? '';
  if (/^\d+$/.test(header)) return Number(header) * 1000;
  // HTTP's asctime form names no zone, and means UTC.
  return Date.parse(/ \d{4}$/.test(header) ? `${header} GMT` : header) - Date.now() || 0;
}

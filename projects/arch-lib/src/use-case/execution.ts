import { isObservable, type Observable, type Subscription } from 'rxjs';

/** What running work is given. */
export interface RunContext {
  /** Aborted when the result is no longer wanted. An Observable is unsubscribed without it. */
  readonly abortSignal: AbortSignal;
}

/** A value, now or later. */
export type Work<T> = T | PromiseLike<T> | Observable<T>;

/**
 * Runs a piece of work, whichever form it takes. `keep` is given the way to abort it before it
 * begins. A promise cannot be stopped, so the callbacks must ignore what comes after an abort.
 */
export function execute<T>(
  work: (context: RunContext) => Work<T>,
  keep: (abort: (reason: unknown) => void) => void,
  next: (value: T) => void,
  onError: (thrown: unknown) => void,
  onComplete: () => void,
): Subscription | void {
  // Made on demand, because a controller costs more than all the rest of a run.
  let controller: AbortController | undefined;
  let ended = false;
  const error = (thrown: unknown): void => {
    ended = true;
    onError(thrown);
  };
  const complete = (): void => {
    ended = true;
    onComplete();
  };
  const resolve = (value: T): void => {
    ended = true;
    next(value);
    onComplete();
  };

  keep((reason) => ended || (controller ??= new AbortController()).abort(reason));
  try {
    const output = work({
      get abortSignal() {
        return (controller ??= new AbortController()).signal;
      },
    });
    if (isObservable(output)) return output.subscribe({ next, error, complete });
    if (typeof (output as PromiseLike<T> | undefined)?.then === 'function') {
      (output as PromiseLike<T>).then(resolve, error);
    } else resolve(output as T);
  } catch (thrown) {
    error(thrown);
  }
}

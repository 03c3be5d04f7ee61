import { WRITE, type Write, type WriteSignal } from 'arch-lib/private';
import { isObservable, type Observable, type Subscription } from 'rxjs';
import { readBlobBody } from '../result/http-failure';

/** What running work is given. */
export interface RunContext {
  /** Aborted when the result is no longer wanted. An Observable is unsubscribed without it. */
  readonly abortSignal: AbortSignal;
}

/** A value, now or later. */
export type Work<T> = T | PromiseLike<T> | Observable<T>;

/** What `execute` tells of a piece of work. */
export interface WorkObserver<T> {
  /** Is given the way to abort the work, before it begins. */
  onStart(abort: (reason: unknown) => void): void;
  next(value: T): void;
  error(thrown: unknown): void;
  complete(): void;
}

/**
 * Runs a piece of work, whichever form it takes. A promise cannot be stopped, so the observer must
 * ignore what comes after an abort. `write` is the one that the work is part of, if any.
 */
export function execute<T>(
  work: (context: RunContext) => Work<T>,
  observer: WorkObserver<T>,
  write?: Write,
): Subscription | void {
  // Made on demand, because a controller costs more than all the rest of a run.
  let controller: AbortController | undefined;
  let ended = false;
  const error = (thrown: unknown): void => {
    ended = true;
    const fail = (): void => observer.error(thrown);
    const reading = readBlobBody(thrown);
    if (reading) reading.then(fail, fail);
    else fail();
  };
  const complete = (): void => {
    ended = true;
    observer.complete();
  };
  const resolve = (value: T): void => {
    ended = true;
    observer.next(value);
    observer.complete();
  };

  observer.onStart((reason) => {
    if (!ended) (controller ??= new AbortController()).abort(reason);
  });
  try {
    const output = work({
      get abortSignal() {
        const signal: WriteSignal = (controller ??= new AbortController()).signal;
        if (write) {
          signal[WRITE] = write;
          write.canStop = true;
          if (write.isAbandoned) write.abandon();
        }
        return signal;
      },
    });
    if (isObservable(output)) {
      if (write) write.canStop = true;
      return output.subscribe({ next: (value) => observer.next(value), error, complete });
    }
    if (isPromiseLike(output)) output.then(resolve, error);
    else resolve(output);
  } catch (thrown) {
    error(thrown);
  }
}

export function isPromiseLike<T>(work: T | PromiseLike<T>): work is PromiseLike<T> {
  return typeof (work as Partial<PromiseLike<T>> | undefined)?.then === 'function';
}

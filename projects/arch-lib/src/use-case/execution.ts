import { isObservable, type Observable, type Subscription } from 'rxjs';

/** What running work is given. */
export interface RunContext {
  /** Aborted when the result is no longer wanted. An Observable is unsubscribed without it. */
  readonly abortSignal: AbortSignal;
}

/** A value, now or later. */
export type Work<T> = T | PromiseLike<T> | Observable<T>;

/** One run of a piece of work, whichever form it takes. */
export class Execution implements RunContext {
  #controller?: AbortController;
  #ended?: boolean;

  /** Made on demand, because a controller costs more than all the rest of a run. */
  get abortSignal(): AbortSignal {
    return (this.#controller ??= new AbortController()).signal;
  }

  /** A promise cannot be stopped, so the callbacks must ignore what comes after an abort. */
  start<T>(
    work: () => Work<T>,
    next: (value: T) => void,
    onError: (thrown: unknown) => void,
    onComplete: () => void,
  ): Subscription | void {
    const error = (thrown: unknown): void => {
      this.#ended = true;
      onError(thrown);
    };
    const complete = (): void => {
      this.#ended = true;
      onComplete();
    };
    const resolve = (value: T): void => {
      this.#ended = true;
      next(value);
      onComplete();
    };
    try {
      const output = work();
      if (isObservable(output)) return output.subscribe({ next, error, complete });
      if (typeof (output as PromiseLike<T> | undefined)?.then === 'function') {
        (output as PromiseLike<T>).then(resolve, error);
      } else resolve(output as T);
    } catch (thrown) {
      error(thrown);
    }
  }

  abort(reason?: unknown): void {
    if (!this.#ended) (this.#controller ??= new AbortController()).abort(reason);
  }
}

import { isObservable, type Observable, type Observer, type Unsubscribable } from 'rxjs';

/** What running work is given. */
export interface RunContext {
  /** Aborted when the result is no longer wanted. An Observable is unsubscribed without it. */
  readonly abortSignal: AbortSignal;
}

/** A value, now or later. */
export type Work<T> = T | PromiseLike<T> | Observable<T>;

/** One run of a piece of work. Once it has ended, nothing more reaches its observer. */
export class Execution implements RunContext {
  private controller?: AbortController;
  private subscription?: Unsubscribable;
  private aborted?: { reason: unknown };
  private ended = false;

  /** Made on demand, because a controller costs more than all the rest of a run. */
  get abortSignal(): AbortSignal {
    this.controller ??= new AbortController();
    if (this.aborted) this.controller.abort(this.aborted.reason);
    return this.controller.signal;
  }

  start<T>(work: (context: RunContext) => Work<T>, observer: Observer<T>): void {
    const end = (last: () => void): void => {
      if (this.ended) return;
      this.ended = true;
      last();
    };
    const error = (thrown: unknown): void => end(() => observer.error(thrown));
    const resolve = (value: T): void =>
      end(() => {
        observer.next(value);
        observer.complete();
      });

    let output: Work<T>;
    try {
      output = work(this);
    } catch (thrown) {
      return error(thrown);
    }
    if (isObservable(output)) {
      if (this.ended) return;
      this.subscription = output.subscribe({
        next: (value) => this.ended || observer.next(value),
        error,
        complete: () => end(() => observer.complete()),
      });
      if (this.ended) this.stop();
    } else if (typeof (output as PromiseLike<T> | undefined)?.then === 'function') {
      (output as PromiseLike<T>).then(resolve, error);
    } else {
      resolve(output as T);
    }
  }

  /** Ends the run without aborting its signal, for work that has given all that was wanted. */
  stop(): void {
    this.ended = true;
    this.subscription?.unsubscribe();
  }

  abort(reason?: unknown): void {
    if (this.ended) return;
    this.aborted = { reason };
    this.ended = true;
    this.controller?.abort(reason);
    this.stop();
  }
}

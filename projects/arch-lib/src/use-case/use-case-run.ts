import { untracked } from '@angular/core';
import { describeAbort, WRITE, type WriteSignal } from 'arch-lib/private';
import type { Subscription } from 'rxjs';
import { Failure } from '../result/failure';
import { cancelled } from '../result/to-failure';
import { execute, type RunContext, type Work, type WorkObserver } from './execution';

export interface UseCaseListener<O> {
  next(output: O): void;
  fail(failure: Failure): void;
  toFailure(thrown: unknown): Failure;
  /** A stream has one. Without it, the first output ends the run. */
  readonly complete?: () => void;
}

/** One run of a use case. It ends once: with its work, or when its signal is aborted. */
export class UseCaseRun<O> implements WorkObserver<O> {
  private hasEnded = false;
  private hasAnswered = false;
  private abortWork?: (reason: unknown) => void;
  private subscription?: Subscription | void;

  constructor(
    private readonly signal: WriteSignal | undefined,
    private readonly listener: UseCaseListener<O>,
  ) {}

  readonly abort = (): void => {
    // Every stream's teardown comes here, and a Failure costs a stack trace.
    if (this.hasEnded) return;
    const reason: unknown = this.signal?.reason;
    this.end(new Failure(...describeAbort(reason)), () => this.abortWork?.(reason));
  };

  start(work: (context: RunContext) => Work<O>): void {
    if (this.signal?.aborted) return this.abort();
    this.signal?.addEventListener('abort', this.abort);
    const write = this.signal?.[WRITE];
    // That this run has taken the signal says nothing of its work.
    if (write) write.canStop = false;
    this.subscription = untracked(() => execute(work, this, write));
    if (this.hasEnded) this.subscription?.unsubscribe();
  }

  onStart(abort: (reason: unknown) => void): void {
    this.abortWork = abort;
  }

  next(output: O): void {
    if (this.hasEnded) return;
    this.hasAnswered = true;
    this.listener.next(output);
    if (!this.listener.complete) this.end();
  }

  error(thrown: unknown): void {
    if (!this.hasEnded) this.end(this.listener.toFailure(thrown));
  }

  complete(): void {
    this.end(this.hasAnswered ? undefined : cancelled());
  }

  private end(failure?: Failure, interrupt?: () => void): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.signal?.removeEventListener('abort', this.abort);
    interrupt?.();
    this.subscription?.unsubscribe();
    if (failure) this.listener.fail(failure);
    this.listener.complete?.();
  }
}

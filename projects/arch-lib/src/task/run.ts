import { untracked } from '@angular/core';
import type { Write } from 'arch-lib/private';
import type { Subscription } from 'rxjs';
import { isKind } from '../result/failure';
import type { Result } from '../result/result';
import { cancelled } from '../result/to-failure';
import type { Runtime } from '../setup/runtime';
import type { TaskRun } from './task-policy';

export type Outcome<O> = Result<O, unknown>;

export type RunRequest<I> = Omit<TaskRun<I>, 'cancel'>;

/** The task that a run belongs to. */
export interface RunHost<I, O> {
  readonly runtime: Runtime;
  /** Does the work, and hands each result to `run.deliver`. */
  work(run: Run<I, O>): void;
  /** Whether a result would come too late to be wanted. */
  isStale(): boolean;
  publish(run: Run<I, O>, result: Outcome<O>, isFirst: boolean): void;
  /** Called once, when the run needs its place in the queue no longer. */
  remove(run: Run<I, O>): void;
}

/**
 * One run of a task. It is `pending` until its first result, which it always gets, if only a
 * cancellation. After a value it is `streaming`, until its source completes.
 */
export class Run<I, O> implements TaskRun<I> {
  readonly input: I;
  readonly trigger: TaskRun<I>['trigger'];
  readonly silent: boolean;
  readonly key: unknown;
  readonly outdatedBy?: string;
  /** Settles with the first result. */
  readonly result: Promise<Outcome<O>>;
  /** The write that it is, if it is one. */
  declare readonly write?: Write;
  phase: 'pending' | 'streaming' | 'ended' = 'pending';
  /** Why it was cancelled. */
  reason?: unknown;
  /** Unsubscribing it aborts the work. */
  subscription?: Subscription;

  private first?: Outcome<O>;
  private readonly listeners: ((result: Outcome<O>) => void)[] = [];

  constructor(
    protected readonly host: RunHost<I, O>,
    request: RunRequest<I>,
    readonly askedAt: number,
  ) {
    this.input = request.input;
    this.trigger = request.trigger;
    this.silent = request.silent;
    this.key = request.key;
    this.outdatedBy = request.outdatedBy;
    this.result = new Promise((resolve) => this.listeners.push(resolve));
  }

  readonly cancel = (reason?: unknown): void => {
    this.reason ??= reason;
    if (this.phase === 'pending') this.deliver({ ok: false, failure: cancelled(reason) });
    else if (this.phase === 'streaming') untracked(() => this.end());
  };

  start(): void {
    this.host.work(this);
  }

  /** Calls the source. */
  call(source: () => unknown): unknown {
    return untracked(source);
  }

  next(value: O): void {
    this.deliver({ ok: true, value });
  }

  complete(): void {
    this.cancel();
  }

  /** Calls `listener` once with the first result, at once if there is one. */
  whenSettled(listener: ((result: Outcome<O>) => void) | void): void {
    if (listener) this.listeners.push(listener);
    if (this.first) this.tellListeners();
  }

  tellListeners(): void {
    for (const listener of this.listeners.splice(0)) {
      this.host.runtime.guard(() => listener(this.first as Outcome<O>));
    }
  }

  deliver(result: Outcome<O>): void {
    if (this.phase === 'ended') return;
    untracked(() => {
      if (!isCancellation(result) && this.host.isStale()) return this.cancel();
      const isFirst = this.phase === 'pending';
      this.first ??= result;
      this.phase = result.ok ? 'streaming' : 'ended';
      // The work stops before anyone hears of the end, but a queue moves on only after.
      if (!result.ok) this.abort();
      this.host.publish(this, result, isFirst);
      if (!result.ok) this.host.remove(this);
    });
  }

  private end(): void {
    this.phase = 'ended';
    this.abort();
    this.host.remove(this);
  }

  private abort(): void {
    this.host.runtime.guard(() => this.subscription?.unsubscribe());
  }
}

export function isCancellation(result: Outcome<unknown>): boolean {
  return !result.ok && isKind(result.failure, 'cancelled');
}

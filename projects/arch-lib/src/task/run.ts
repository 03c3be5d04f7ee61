import { untracked } from '@angular/core';
import { Observable, type Observer } from 'rxjs';
import { isKind } from '../result/failure';
import { fail, ok, type Result } from '../result/result';
import { cancelled } from '../result/to-failure';
import type { Runtime } from '../setup/runtime';
import { Execution } from '../use-case/execution';
import type { TaskSource } from './task';
import type { PolicyHooks, TaskRun } from './task-policy';

export type Outcome<O> = Result<O, unknown>;

/** A run's view of its task. */
export interface RunOwner<I, O> {
  readonly runtime: Runtime;
  readonly source: TaskSource<I, O, unknown>;
  readonly policies: readonly PolicyHooks<I, O>[];
  /** True when the run's input is no longer the task's, so that its results must be dropped. */
  isStale(): boolean;
  onResult(run: Run<I, O>, result: Outcome<O>, isFirst: boolean): void;
  onClose(run: Run<I, O>): void;
}

/** One run of a task, from the call to its last result. It has at least one, however it ends. */
export class Run<I, O> implements TaskRun<I> {
  /** Called with the first result. */
  readonly settlers: ((result: Outcome<O>) => void)[] = [];
  first?: Outcome<O>;
  closed = false;
  private readonly execution = new Execution();
  private reason: unknown;
  /** What a use case last failed with, which may be of the caller's own type. */
  private sourceFailure: unknown = this;

  constructor(
    private readonly task: RunOwner<I, O>,
    readonly id: number,
    readonly input: I,
    readonly trigger: TaskRun<I>['trigger'],
    readonly silent: boolean,
  ) {}

  start(): void {
    if (this.closed) return;
    const observer: Observer<O> = {
      next: (value) => this.deliver(ok(value)),
      error: (thrown) => this.deliver(fail(this.toFailure(thrown))),
      complete: () => (this.first ? this.close() : this.cancel()),
    };
    if (!this.task.policies.length) return this.attempt(this.execution, observer);

    const source = new Observable<O>((subscriber) => {
      const execution = new Execution();
      untracked(() => this.attempt(execution, subscriber));
      return () => execution.abort(this.reason);
    });
    const work = this.task.policies.reduceRight<() => Observable<O>>(
      (next, policy) => () => policy.intercept?.(this, next) ?? next(),
      () => source,
    );
    this.execution.start(work, observer);
  }

  cancel(reason?: unknown): void {
    if (this.closed) return;
    this.reason = reason;
    if (this.first) this.close();
    else this.deliver(fail(cancelled(reason)));
  }

  private attempt(execution: Execution, observer: Observer<O>): void {
    const { source } = this.task;
    const error = (thrown: unknown): void => observer.error(this.toFailure(thrown));
    const complete = (): void => observer.complete();
    if (typeof source === 'function') {
      const next = (value: O): void => observer.next(value);
      execution.start((context) => source(this.input, context), { next, error, complete });
    } else {
      const next = (result: Outcome<O>): void =>
        result.ok
          ? observer.next(result.value)
          : observer.error((this.sourceFailure = result.failure));
      execution.start((context) => source.run(this.input, context), { next, error, complete });
    }
  }

  private toFailure(thrown: unknown): unknown {
    return thrown === this.sourceFailure ? thrown : this.task.runtime.toFailure(thrown);
  }

  private deliver(result: Outcome<O>): void {
    if (this.closed) return;
    untracked(() => {
      const isCancellation = !result.ok && isKind(result.failure, 'cancelled');
      if (!isCancellation && this.task.isStale()) return this.cancel();
      const isFirst = !this.first;
      this.first ??= result;
      // The work stops before anyone hears of the end, but a queue moves on only after.
      if (!result.ok) this.abort();
      this.task.onResult(this, result, isFirst);
      if (!result.ok) this.task.onClose(this);
    });
  }

  private close(): void {
    if (this.closed) return;
    this.abort();
    untracked(() => this.task.onClose(this));
  }

  private abort(): void {
    this.closed = true;
    this.task.runtime.guard(() => this.execution.abort(this.reason));
  }
}

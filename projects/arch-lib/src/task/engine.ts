import {
  DestroyRef,
  type Injector,
  PendingTasks,
  runInInjectionContext,
  signal,
  untracked,
} from '@angular/core';
import { type Failure, isKind } from '../result/failure';
import { RUNTIME, type Runtime } from '../setup/runtime';
import type { AsyncState } from './async-state';
import { attempt } from './attempt';
import { isCancellation, type Outcome, type Run, type RunHost, type RunRequest } from './run';
import type { Scheduler } from './scheduler';
import type { TaskOptions, TaskSource } from './task';
import { TASK_CLOCK, type TaskClock } from './task-clock';
import { ownPolicyOf, type PolicyHooks, type PolicyHost } from './task-policy';

export type State<O> = AsyncState<O, unknown>;

/**
 * The one engine for async work: it schedules runs, and turns their results into state. What
 * differs between reads and writes is in `ReadEngine` and `WriteEngine`.
 */
export abstract class Engine<I, O> implements RunHost<I, O> {
  /** It notifies whenever a run comes or has a result, even if the state stays the same. */
  readonly state = signal<State<O>>({ status: 'idle' }, { equal: () => false });
  readonly runtime: Runtime;
  readonly owner: DestroyRef;
  readonly clock: TaskClock;
  readonly policies: readonly PolicyHooks<I, O>[];

  /** When the run behind the settled state was asked for. No older run replaces that. */
  protected settledAt = 0;

  private readonly pendingTasks: PendingTasks;
  /** Queued, running or still streaming, in the order asked, with what makes the app stable again. */
  private readonly runs = new Map<Run<I, O>, () => void>();
  /** The state when nothing is loading. */
  private settled: State<O> = { status: 'idle' };
  private loading = 0;

  constructor(
    injector: Injector,
    private readonly source: TaskSource<I, O, unknown>,
    protected readonly options: TaskOptions<I, O, never>,
    private readonly scheduler: Scheduler<I, O>,
    host: PolicyHost,
  ) {
    this.runtime = injector.get(RUNTIME);
    this.owner = injector.get(DestroyRef);
    // From the root, which spares a search through the owner's injectors.
    this.clock = this.runtime.injector.get(TASK_CLOCK);
    this.pendingTasks = this.runtime.injector.get(PendingTasks);
    this.policies = [...(options.use ?? []), ...ownPolicyOf<I, O>(source)].map((policy) =>
      runInInjectionContext(injector, () => policy(host)),
    );
    this.owner.onDestroy(() => {
      if (!this.outlivesOwner()) this.cancel();
    });
  }

  run(request: RunRequest<I>): Promise<Outcome<O>> {
    return untracked(() => {
      const run = this.createRun(request);
      this.runs.set(run, this.pendingTasks.add());
      // Counted before older runs are cancelled, so that nothing looks finished in between.
      if (!run.silent) this.loading++;
      this.show();
      run.whenSettled(this.runtime.probe?.task(this, run));
      this.admit(run);
      return run.result;
    });
  }

  cancel(reason?: unknown, only?: (run: Run<I, O>) => boolean): void {
    if (!this.runs.size) return;
    // Newest first, so that cancelling a running write does not start the one queued behind it.
    for (const run of [...this.runs.keys()].reverse()) if (!only || only(run)) run.cancel(reason);
  }

  /** Sets the state by hand. */
  set(state: State<O>): void {
    this.settled = state;
    this.show();
  }

  /** The runs that have no result yet, oldest first. */
  pending(): Run<I, O>[] {
    return [...this.runs.keys()].filter(({ phase }) => phase === 'pending');
  }

  work(run: Run<I, O>): void {
    attempt(this.source, run, this.policies, this.runtime);
  }

  publish(run: Run<I, O>, result: Outcome<O>, isFirst: boolean): void {
    const becomeStable = this.runs.get(run);
    if (isFirst && !run.silent) this.loading--;
    if (!isCancellation(result) && run.askedAt >= this.settledAt) this.settle(run, result, isFirst);
    this.show();
    this.tell(run, result);
    // After the callbacks, which may start the next run, so the app is not stable in between.
    becomeStable?.();
    // An endless stream must not hold up a server render.
    if (!this.runtime.isBrowser && !this.outlivesOwner()) run.cancel();
  }

  remove(run: Run<I, O>): void {
    this.runs.delete(run);
    this.scheduler.remove(run);
  }

  isStale(): boolean {
    return false;
  }

  protected abstract outlivesOwner(): boolean;

  protected abstract createRun(request: RunRequest<I>): Run<I, O>;

  protected settle(run: Run<I, O>, result: Outcome<O>, _isFirst: boolean): void {
    this.settledAt = run.askedAt;
    this.settled = result.ok
      ? { status: 'success', value: result.value }
      : { status: 'failure', value: this.keptAfter(result), failure: result.failure };
  }

  /** The value that is shown beside a failure. */
  protected keptAfter(_failed: Outcome<O>): O | undefined {
    return this.settled.value;
  }

  /** Tells policies, observers and the caller of a result, and calls the task's callbacks. */
  protected tell(run: Run<I, O>, result: Outcome<O>): void {
    run.tellListeners();
    if (!result.ok && isKind(result.failure, 'unknown')) this.runtime.reportOnce(result.failure);
    this.callBack(run, result);
  }

  protected callBack(run: Run<I, O>, result: Outcome<O>): void {
    const { guard } = this.runtime;
    if (this.owner.destroyed || isCancellation(result)) return;
    if (result.ok) {
      guard(() => this.options.onSuccess?.(result.value, run.input));
      return;
    }
    for (const listener of [...this.policies, this.options]) {
      guard(() => listener.onFailure?.(result.failure as Failure, run.input));
    }
  }

  private admit(run: Run<I, O>): void {
    const isOwnerless = this.owner.destroyed && !this.outlivesOwner();
    if (isOwnerless || this.scheduler.refuses(run)) return run.cancel();
    for (const policy of this.policies) {
      if (run.phase === 'pending') run.whenSettled(this.runtime.guard(() => policy.onRun?.(run)));
    }
    if (run.phase === 'pending') this.scheduler.add(run);
  }

  private show(): void {
    this.state.set(this.loading ? { status: 'loading', value: this.settled.value } : this.settled);
  }
}

import {
  DestroyRef,
  type Injector,
  PendingTasks,
  runInInjectionContext,
  signal,
  untracked,
} from '@angular/core';
import type { Inspectable, Reporter } from '../observers/probe';
import { Failure, isKind } from '../result/failure';
import { RUNTIME, type Runtime } from '../setup/runtime';
import { type AsyncState, sameState } from './async-state';
import { type Outcome, Run, type RunOwner } from './run';
import type { Concurrency, TaskOptions, TaskSource } from './task';
import { Lane } from './task-lane';
import type { PolicyHooks, PolicyHost, TaskRun } from './task-policy';

export type State<O> = AsyncState<O, unknown>;

/** How a query, a command or a pager sets the engine up. */
export interface EngineSetup extends PolicyHost {
  readonly label: string;
  readonly injector: Injector;
  readonly concurrency: Concurrency;
  readonly lane?: Lane;
  /** Lets runs outlive the owner. */
  readonly finishes?: boolean;
  readonly isStale?: () => boolean;
}

/** The one engine for async work: it schedules runs, and turns their results into state. */
export class Engine<I, O> implements RunOwner<I, O>, Inspectable {
  readonly state = signal<State<O>>({ status: 'idle' }, { equal: sameState });
  /** Queued, running or still streaming, in the order asked. */
  readonly runs = new Set<Run<I, O>>();
  /** How many runs have no result yet. It notifies at every change. */
  readonly unanswered = signal(0, { equal: () => false });
  readonly runtime: Runtime;
  readonly policies: readonly PolicyHooks<I, O>[];
  disposed = false;

  private readonly pendingTasks: PendingTasks;
  private readonly lane?: Lane;
  private label: string;
  /** The state when nothing is loading. */
  private settled: State<O> = { status: 'idle' };
  private loading = 0;
  private lastId = 0;
  /** The run that `settled` came from. No older run may write over it. */
  private settledId = 0;

  constructor(
    readonly source: TaskSource<I, O, unknown>,
    private readonly options: TaskOptions<I, O, never>,
    private readonly setup: EngineSetup,
  ) {
    const { injector } = setup;
    this.label = setup.label;
    this.runtime = injector.get(RUNTIME);
    this.pendingTasks = injector.get(PendingTasks);
    if (setup.concurrency === 'queue') this.lane = setup.lane ?? new Lane();
    this.policies = (options.use ?? []).map((policy) =>
      runInInjectionContext(injector, () => policy({ refresh: setup.refresh })),
    );
    injector.get(DestroyRef).onDestroy(() => {
      this.disposed = true;
      if (!setup.finishes) this.cancel();
    });
  }

  inspect({ label }: Reporter): void {
    this.label = label;
  }

  run(input: I, trigger: TaskRun<I>['trigger'], silent = false): Promise<Outcome<O>> {
    return new Promise((resolve) =>
      untracked(() => {
        const { concurrency, finishes } = this.setup;
        const refused =
          (this.disposed && !finishes) || (concurrency === 'drop' && this.unanswered() > 0);
        const run = new Run(this, ++this.lastId, input, trigger, silent || refused);
        this.accept(run, resolve, refused);
        if (refused) return run.cancel();
        // After the new run is counted, so that nothing looks finished in between.
        if (concurrency === 'latest' && !run.closed) {
          for (const other of this.runs) if (other.id < run.id) other.cancel();
        }
        if (!this.lane) run.start();
        else if (!run.closed) this.lane.enter(run);
      }),
    );
  }

  /** Newest first, so that cancelling a running write does not start the one queued behind it. */
  cancel(reason?: unknown, only?: (run: Run<I, O>) => boolean): void {
    for (const run of [...this.runs].reverse()) if (only?.(run) ?? true) run.cancel(reason);
  }

  /** Sets the state by hand. */
  settle(state: State<O>): void {
    this.settled = state;
    this.publish();
  }

  isStale(): boolean {
    return this.setup.isStale?.() ?? false;
  }

  onResult(run: Run<I, O>, result: Outcome<O>, isFirst: boolean): void {
    const isCancellation = !result.ok && isKind(result.failure, 'cancelled');
    if (isFirst) this.count(run, -1);
    if (!isCancellation && run.id >= this.settledId) {
      this.settledId = run.id;
      this.settled = result.ok
        ? { status: 'success', value: result.value }
        : { status: 'failure', value: this.settled.value, failure: result.failure };
    }
    this.publish();
    // Held over the callbacks, which may start the next run, so the app is not stable in between.
    const [release, ...settlers] = isFirst ? run.settlers : [];
    for (const settle of settlers) this.runtime.guard(() => settle(result));
    if (!isCancellation) this.notify(run, result);
    release?.(result);
    // An endless stream must not hold up a server render.
    if (!this.runtime.isBrowser && !this.setup.finishes) run.cancel();
  }

  onClose(run: Run<I, O>): void {
    this.runs.delete(run);
    this.lane?.leave(run);
  }

  private accept(run: Run<I, O>, resolve: (result: Outcome<O>) => void, refused: boolean): void {
    const { runtime } = this;
    this.runs.add(run);
    this.count(run, 1);
    this.publish();
    run.settlers.push(this.pendingTasks.add(), resolve);
    if (runtime.probe) run.settlers.push(runtime.probe.run('task', this.label, run.input));
    for (const policy of this.policies) {
      if (refused || run.closed) return;
      const settle = runtime.guard(() => policy.onRun?.(run));
      // A policy may have cancelled the run from within onRun.
      if (run.first) runtime.guard(() => settle?.(run.first as Outcome<O>));
      else if (settle) run.settlers.push(settle);
    }
  }

  private count(run: Run<I, O>, change: number): void {
    this.unanswered.update((count) => count + change);
    if (!run.silent) this.loading += change;
  }

  private publish(): void {
    const { settled } = this;
    this.state.set(this.loading ? { status: 'loading', value: settled.value } : settled);
  }

  private notify(run: Run<I, O>, result: Outcome<O>): void {
    const { runtime, options } = this;
    if (result.ok) {
      if (!this.disposed) runtime.guard(() => options.onSuccess?.(result.value, run.input));
      return;
    }
    const { failure } = result;
    if (isKind(failure, 'unknown')) runtime.reportOnce(failure);
    if (this.disposed) return runtime.announce(asFailure(failure));
    for (const policy of this.policies) runtime.guard(() => policy.onFailure?.(failure, run));
    runtime.guard(() => options.onFailure?.(failure as Failure, run.input));
  }
}

/** The app-wide channel takes Failures only, so one of the caller's own type becomes the cause. */
export function asFailure(failure: unknown): Failure {
  return failure instanceof Failure ? failure : new Failure('unknown', '', { cause: failure });
}

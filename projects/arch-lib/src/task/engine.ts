import {
  DestroyRef,
  type Injector,
  PendingTasks,
  runInInjectionContext,
  type Signal,
  signal,
  untracked,
} from '@angular/core';
import { nodeOf } from '../lifecycle/lifecycle';
import { asFailure, type Failure, isKind } from '../result/failure';
import { cancelled } from '../result/to-failure';
import { RUNTIME } from '../setup/runtime';
import type { AsyncState } from './async-state';
import { attempt, type Outcome, type Run } from './attempt';
import type { TaskOptions, TaskSource } from './task';
import { type Lane, type TaskLane, taskLane } from './task-lane';
import type { PolicyHooks, TaskRun } from './task-policy';

export type State<O> = AsyncState<O, unknown>;

export interface Engine<I, O> {
  /** It notifies whenever a run comes or has a result, even if the state stays the same. */
  readonly state: Signal<State<O>>;
  readonly policies: readonly PolicyHooks<I, O>[];
  readonly run: (input: I, trigger: TaskRun<I>['trigger'], silent?: boolean) => Promise<Outcome<O>>;
  readonly cancel: (reason?: unknown, only?: (run: Run<I, O>) => boolean) => void;
  /** Sets the state by hand. */
  readonly set: (state: State<O>) => void;
  /** The runs that have no result yet, oldest first. */
  readonly pending: () => Run<I, O>[];
}

/**
 * The one engine for async work: it schedules runs, and turns their results into state. A read
 * passes `refresh`, and `isStale` to say that its runs' input is no longer its own.
 *
 * Closures rather than a class, because every app ships this and their names are minified.
 */
export function createEngine<I, O>(
  injector: Injector,
  source: TaskSource<I, O, unknown>,
  options: TaskOptions<I, O, never> & { readonly lane?: TaskLane; readonly onLeave?: string },
  refresh?: () => void,
  isStale?: () => boolean,
): Engine<I, O> {
  const runtime = injector.get(RUNTIME);
  const pendingTasks = injector.get(PendingTasks);
  const owner = injector.get(DestroyRef);
  const { guard } = runtime;
  const concurrency = options.concurrency ?? (refresh ? 'latest' : 'queue');
  const lane = concurrency === 'queue' ? ((options.lane ?? taskLane()) as Lane) : undefined;
  const outlivesOwner = !refresh && options.onLeave !== 'cancel';
  /** Kept usable while a write that outlives its owner still needs its services. */
  const page = outlivesOwner ? nodeOf(injector) : undefined;
  const policies = (options.use ?? []).map((policy) =>
    runInInjectionContext(injector, () => policy({ refresh })),
  );

  /** Queued, running or still streaming, in the order asked. */
  const runs = new Set<Run<I, O>>();
  /** The state when nothing is loading, and its run. No older run may write over it. */
  let settled: State<O> = { status: 'idle' };
  let settledId = 0;
  let lastId = 0;
  let loading = 0;
  const state = signal<State<O>>(settled, { equal: () => false });

  const set = (next: State<O>): void => {
    settled = next;
    state.set(loading ? { status: 'loading', value: next.value } : next);
  };
  const pending = (): Run<I, O>[] => [...runs].filter((run) => !run.first);
  const cancel: Engine<I, O>['cancel'] = (reason, only) => {
    // Newest first, so that cancelling a running write does not start the one queued behind it.
    for (const run of [...runs].reverse()) if (!only || only(run)) run.cancel(reason);
  };

  function accept(
    input: I,
    trigger: TaskRun<I>['trigger'],
    silent: boolean,
    resolve: (result: Outcome<O>) => void,
  ): void {
    const id = ++lastId;
    const release = pendingTasks.add();
    /** Called with the first result. */
    const settlers: (typeof resolve | void)[] = [resolve];

    const settle = (): void => {
      for (const settler of settlers.splice(0)) guard(() => settler?.(run.first as Outcome<O>));
    };
    const stop = (): void => {
      if (runs.delete(run)) page?.release();
      guard(() => run.subscriber?.unsubscribe());
    };
    const deliver = (result: Outcome<O>): void =>
      untracked(() => {
        const { failure } = result as { failure?: unknown };
        const isCancellation = isKind(failure, 'cancelled');
        if (!isCancellation && isStale?.()) return run.cancel();
        if (!run.first && !silent) loading--;
        run.first ??= result;
        // The work stops before anyone hears of the end, but a queue moves on only after.
        if (!result.ok) stop();
        if (!isCancellation && id >= settledId) {
          settledId = id;
          settled = result.ok
            ? { status: 'success', value: result.value }
            : { status: 'failure', value: settled.value, failure };
        }
        set(settled);
        settle();
        if (isKind(failure, 'unknown')) runtime.reportOnce(failure);
        if (result.ok) {
          if (!owner.destroyed) guard(() => options.onSuccess?.(result.value, input));
        } else if (!isCancellation) {
          if (owner.destroyed) runtime.announce(asFailure(failure));
          else
            for (const policy of [...policies, options])
              guard(() => policy.onFailure?.(failure as Failure, input));
        }
        // After the callbacks, which may start the next run, so the app is not stable in between.
        release();
        // An endless stream must not hold up a server render.
        if (!result.ok || !(runtime.isBrowser || outlivesOwner)) run.cancel();
      });
    const start = (): void => attempt(source, run, policies, runtime, deliver);
    const run: Run<I, O> = {
      input,
      trigger,
      silent,
      cancel(reason) {
        run.reason ??= reason;
        if (!run.first) return deliver({ ok: false, failure: cancelled(reason) });
        stop();
        untracked(() => lane?.('delete', start));
      },
    };

    runs.add(run);
    page?.retain();
    if (!silent) loading++;
    set(settled);
    settlers.push(runtime.probe?.task(engine, run));
    if (owner.destroyed && !outlivesOwner) run.cancel();
    if (concurrency === 'drop' && pending()[0] !== run) run.cancel();
    for (const policy of policies) if (!run.first) settlers.push(guard(() => policy.onRun?.(run)));
    // After the new run is counted, so that nothing looks finished in between.
    if (concurrency === 'latest' && !run.first) cancel(undefined, (other) => other !== run);
    // Whoever cancelled the run while being told of it has yet to hear of the end.
    if (run.first) settle();
    else if (lane) lane('add', start);
    else start();
  }

  owner.onDestroy(() => outlivesOwner || cancel());
  const engine: Engine<I, O> = {
    state,
    policies,
    cancel,
    set,
    pending,
    run: (input, trigger, silent = false) =>
      new Promise((resolve) => untracked(() => accept(input, trigger, silent, resolve))),
  };
  return engine;
}

import {
  DestroyRef,
  type Injector,
  PendingTasks,
  runInInjectionContext,
  type Signal,
  signal,
  untracked,
} from '@angular/core';
import { Observable, type Subscriber } from 'rxjs';
import type { Inspectable } from '../observers/probe';
import { asFailure, type Failure, isKind } from '../result/failure';
import type { Result } from '../result/result';
import { cancelled } from '../result/to-failure';
import { RUNTIME } from '../setup/runtime';
import type { AsyncState } from './async-state';
import { attempt } from './attempt';
import type { TaskOptions, TaskSource } from './task';
import { type Lane, type TaskLane, taskLane } from './task-lane';
import type { PolicyHooks, TaskRun } from './task-policy';

export type State<O> = AsyncState<O, unknown>;
export type Outcome<O> = Result<O, unknown>;

/** One run of a task, from the call to its last result. It has at least one, however it ends. */
export interface Run<I, O> extends TaskRun<I> {
  first?: Outcome<O>;
  /** Why it was cancelled. */
  reason?: unknown;
}

export interface Engine<I, O> extends Inspectable {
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
  label: string,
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
  const { concurrency = refresh ? 'latest' : 'queue', use = [] } = options;
  const lane = concurrency === 'queue' ? ((options.lane ?? taskLane()) as Lane) : undefined;
  const outlivesOwner = !refresh && options.onLeave !== 'cancel';
  const policies = use.map((policy) => runInInjectionContext(injector, () => policy({ refresh })));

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

  function notify(run: Run<I, O>, result: Outcome<O>): void {
    if (result.ok) {
      if (!owner.destroyed) guard(() => options.onSuccess?.(result.value, run.input));
      return;
    }
    const { failure } = result;
    if (isKind(failure, 'unknown')) runtime.reportOnce(failure);
    if (owner.destroyed) return runtime.announce(asFailure(failure));
    for (const policy of policies) guard(() => policy.onFailure?.(failure, run));
    guard(() => options.onFailure?.(failure as Failure, run.input));
  }

  function accept(
    input: I,
    trigger: TaskRun<I>['trigger'],
    silent: boolean,
    resolve: (result: Outcome<O>) => void,
  ): void {
    const id = ++lastId;
    const isRefused =
      (owner.destroyed && !outlivesOwner) || (concurrency === 'drop' && pending().length);
    const release = pendingTasks.add();
    /** Called with the first result. */
    const settlers: (typeof resolve | void)[] = [resolve];
    let subscriber: Subscriber<O> | undefined;
    /** What the source last failed with, which may be of the caller's own type. */
    let sourceFailure: unknown = settlers;

    const toFailure = (thrown: unknown, isFailure = thrown === sourceFailure): unknown =>
      (sourceFailure = isFailure ? thrown : runtime.toFailure(thrown));
    const stop = (): void => {
      runs.delete(run);
      guard(() => subscriber?.unsubscribe());
    };
    const deliver = (result: Outcome<O>): void =>
      untracked(() => {
        const isCancellation = !result.ok && isKind(result.failure, 'cancelled');
        if (!isCancellation && isStale?.()) return run.cancel();
        if (!run.first && !silent) loading--;
        run.first ??= result;
        // The work stops before anyone hears of the end, but a queue moves on only after.
        if (!result.ok) stop();
        if (!isCancellation && id >= settledId) {
          settledId = id;
          settled = result.ok
            ? { status: 'success', value: result.value }
            : { status: 'failure', value: settled.value, failure: result.failure };
        }
        set(settled);
        for (const settle of settlers.splice(0)) if (settle) guard(() => settle(result));
        if (!isCancellation) notify(run, result);
        // After the callbacks, which may start the next run, so the app is not stable in between.
        release();
        // An endless stream must not hold up a server render.
        if (!result.ok || !(runtime.isBrowser || outlivesOwner)) run.cancel();
      });
    const start = (): void => {
      const work = policies.reduceRight<() => Observable<O>>(
        (next, policy) => () => policy.intercept?.(run, next) ?? next(),
        () => attempt(source, run, toFailure),
      );
      // The subscriber is known before the work begins, which may end or be cancelled at once.
      new Observable<O>((each) => work().subscribe((subscriber = each))).subscribe({
        next: (value) => deliver({ ok: true, value }),
        error: (thrown) => deliver({ ok: false, failure: toFailure(thrown) }),
        complete: () => run.cancel(),
      });
    };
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
    if (!silent) loading++;
    set(settled);
    // Each of these is told of the end even if it cancels the run itself.
    const onEnd = (settle: typeof resolve | void): unknown =>
      run.first ? guard(() => settle?.(run.first as Outcome<O>)) : settlers.push(settle);
    onEnd(runtime.probe?.run('task', label, input));
    if (isRefused) run.cancel();
    for (const policy of policies) if (!run.first) onEnd(guard(() => policy.onRun?.(run)));
    // After the new run is counted, so that nothing looks finished in between.
    if (concurrency === 'latest' && !run.first) cancel(undefined, (other) => other !== run);
    if (run.first) return;
    if (lane) lane('add', start);
    else start();
  }

  owner.onDestroy(() => outlivesOwner || cancel());
  return {
    state,
    policies,
    cancel,
    set,
    pending,
    run: (input, trigger, silent = false) =>
      new Promise((resolve) => untracked(() => accept(input, trigger, silent, resolve))),
    inspect: (reporter) => void ({ label } = reporter),
  };
}

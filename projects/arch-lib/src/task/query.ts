import { computed, DestroyRef, effect, signal, untracked } from '@angular/core';
import { INSPECT } from '../observers/probe';
import { type Failure, isKind } from '../result/failure';
import type { Result } from '../result/result';
import { cancelled } from '../result/to-failure';
import { ownerOf } from '../setup/owner';
import { RUNTIME } from '../setup/runtime';
import type { Outcome } from './attempt';
import { createEngine, type State } from './engine';
import {
  type Task,
  type TaskOptions,
  type TaskRunOptions,
  type TaskSource,
  withSignals,
} from './task';
import type { TaskRun } from './task-policy';

export interface QueryOptions<I, O, F = Failure> extends TaskOptions<I, O, F> {
  /**
   * A signal, or a function that reads signals. The query loads again when it changes, is idle
   * while it is `undefined`, and fails if it throws.
   */
  readonly input?: () => I | undefined;
  /** Keeps the last value while a new input loads. */
  readonly keepPrevious?: boolean;
}

/** A read. `concurrency` is about reloads: a new input always cancels the old one's runs. */
export interface Query<T, F = Failure> extends Task<T, F> {
  /** Loads again and keeps the value meanwhile. It never rejects. */
  reload(options?: TaskRunOptions): Promise<Result<T, F>>;
  /** Sets the value, and cancels a load that would write an older one over it. */
  set(value: T): void;
  /** Like `set`, from the current value. It does nothing while there is none. */
  update(change: (value: T) => T): void;
}

/** The state to show until the engine has taken an input up, and how to load it if it can be. */
type Request<O> = readonly [
  state: State<O>,
  load?: (trigger: TaskRun<unknown>['trigger'], silent?: boolean) => Promise<Outcome<O>>,
];

/**
 * Makes a read that starts by itself, follows its input, and is aborted with its owner.
 *
 * @example
 * readonly product = query(inject(GetProduct), { input: routeParam('id') });
 */
export function query<O, F = Failure>(
  source: TaskSource<void, O, F>,
  options?: QueryOptions<void, NoInfer<O>, NoInfer<F>> & { readonly input?: undefined },
): Query<O, F | Failure>;
export function query<I, O, F = Failure>(
  source: TaskSource<I, O, F>,
  options: QueryOptions<NoInfer<I>, NoInfer<O>, NoInfer<F>> & {
    readonly input: () => I | undefined;
  },
): Query<O, F | Failure>;
export function query<I, O>(
  source: TaskSource<I, O, unknown>,
  options: QueryOptions<I, O, never> = {},
): Query<O, unknown> {
  const injector = ownerOf('query', options);
  const runtime = injector.get(RUNTIME);
  const owner = injector.get(DestroyRef);
  const input = options.input && computed(options.input);
  const active = signal<Request<O> | undefined>(undefined);
  const isStale = (): boolean => !owner.destroyed && request() !== active();
  const refresh = (): void => void reload({ silent: true });
  const engine = createEngine(injector, source, options, refresh, isStale);

  // Derived, not set by the effect, so that the old input's value is gone the moment it changes.
  const request = computed((): Request<O> => {
    const value = options.keepPrevious ? untracked(engine.state).value : undefined;
    try {
      const next = input?.() as I;
      if (input && next === undefined) return [{ status: 'idle', value }];
      const load: Request<O>[1] = (trigger, silent) => engine.run(next, trigger, silent);
      for (const policy of engine.policies) {
        const known = runtime.guard(() => policy.initialValue?.(next));
        if (known !== undefined) return [{ status: 'success', value: known }, load];
      }
      return [{ status: 'loading', value }, load];
    } catch (thrown) {
      return [{ status: 'failure', value, failure: runtime.toFailure(thrown) }];
    }
  });

  /** Moves the engine to the current input. With `start`, also loads it. */
  const takeUp = (start?: boolean): Promise<Outcome<O>> | undefined =>
    untracked(() => {
      if (!isStale()) return undefined;
      const next = request();
      const trigger = active() ? 'input' : 'initial';
      const [state, load] = next;
      engine.cancel();
      engine.set(state.status === 'loading' ? { status: 'idle', value: state.value } : state);
      active.set(next);
      if (isKind(state.failure, 'unknown')) runtime.reportOnce(state.failure);
      return start ? load?.(trigger) : undefined;
    });

  function reload(run?: TaskRunOptions): Promise<Outcome<O>> {
    const [state, load] = untracked(request);
    return (
      takeUp(true) ??
      load?.('reload', run?.silent) ??
      Promise.resolve({ ok: false, failure: state.failure ?? cancelled() })
    );
  }

  function set(value: O): void {
    if (owner.destroyed) return;
    // A stream is not one stale answer: its later values are still wanted.
    const isStream = 'isStream' in source;
    void takeUp(isStream);
    engine.cancel(undefined, (run) => !isStream && !run.first);
    engine.set({ status: 'success', value });
  }

  // The engine's state is always read, so that a disposed query shows how it ended.
  const state = (): State<O> => {
    const current = engine.state();
    return isStale() ? request()[0] : current;
  };

  effect(() => (request(), void takeUp(true)), { injector });

  return withSignals(state, {
    reload,
    set,
    update: (change: (value: O) => O) => {
      const { value } = untracked(state);
      if (value !== undefined) set(change(value));
    },
    cancel: (reason?: unknown) => {
      void takeUp();
      engine.cancel(reason);
    },
    [INSPECT]: engine,
  });
}

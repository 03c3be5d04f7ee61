import { computed, effect, signal, untracked } from '@angular/core';
import { INSPECT } from '../observers/probe';
import { type Failure, isKind } from '../result/failure';
import { fail, type Result } from '../result/result';
import { cancelled } from '../result/to-failure';
import { ownerOf } from '../setup/owner';
import { sameState } from './async-state';
import { Engine, type State } from './engine';
import type { Outcome } from './run';
import {
  type Task,
  type TaskOptions,
  type TaskRunOptions,
  taskSignals,
  type TaskSource,
} from './task';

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

/** One value of the input, with the state to show until the engine has taken it up. */
interface Request<I, O> {
  readonly input?: I;
  readonly runnable: boolean;
  readonly state: State<O>;
}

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
  const input = options.input && computed(options.input);
  const active = signal<Request<I, O> | undefined>(undefined);
  const engine = new Engine<I, O>(source, options, {
    label: 'query',
    injector,
    concurrency: options.concurrency ?? 'latest',
    isStale: (): boolean => request() !== active(),
    refresh: () => void reload({ silent: true }),
  });

  // Derived, not set by the effect, so that the old input's value is gone the moment it changes.
  const request = computed((): Request<I, O> => {
    const value = options.keepPrevious ? untracked(engine.state).value : undefined;
    try {
      const next = input?.() as I;
      if (input && next === undefined) return { runnable: false, state: { status: 'idle', value } };
      const known = untracked(() => initialValue(next));
      const state: State<O> =
        known === undefined ? { status: 'loading', value } : { status: 'success', value: known };
      return { input: next, runnable: true, state };
    } catch (thrown) {
      const failure = untracked(() => engine.runtime.toFailure(thrown));
      return { runnable: false, state: { status: 'failure', value, failure } };
    }
  });
  const state = computed(
    () => (engine.disposed || request() === active() ? engine.state() : request().state),
    { equal: sameState },
  );

  function initialValue(next: I): O | undefined {
    return engine.policies.reduce<O | undefined>(
      (known, policy) => known ?? policy.initialValue?.(next),
      undefined,
    );
  }

  /** Moves the engine to the current input. With `start`, also loads it. */
  function takeUp(start: boolean): Promise<Outcome<O>> | undefined {
    const next = request();
    const previous = active();
    if (next === previous || engine.disposed) return undefined;
    const { status, value, failure } = next.state;
    engine.cancel();
    engine.settle(status === 'loading' ? { status: 'idle', value } : next.state);
    active.set(next);
    if (isKind(failure, 'unknown')) engine.runtime.reportOnce(failure);
    if (!start || !next.runnable) return undefined;
    return engine.run(next.input as I, previous ? 'input' : 'initial');
  }

  function reload({ silent }: TaskRunOptions = {}): Promise<Outcome<O>> {
    return untracked(() => {
      const started = takeUp(true);
      const current = request();
      if (started) return started;
      if (current.runnable) return engine.run(current.input as I, 'reload', silent);
      return Promise.resolve(fail(current.state.failure ?? cancelled()));
    });
  }

  function set(value: O): void {
    if (engine.disposed) return;
    untracked(() => {
      // A stream is not one stale answer: its later values are still wanted.
      const isStream = 'isStream' in source;
      void takeUp(isStream);
      if (!isStream) engine.cancel(undefined, (run) => !run.first);
      engine.settle({ status: 'success', value });
    });
  }

  effect(() => (request(), void untracked(() => takeUp(true))), { injector });

  const task = {
    ...taskSignals(state),
    reload,
    set,
    update: (change: (value: O) => O) => {
      const { value } = untracked(state);
      if (value !== undefined) set(change(value));
    },
    cancel: (reason?: unknown) => {
      void untracked(() => takeUp(false));
      engine.cancel(reason);
    },
    [INSPECT]: engine,
  };
  return task;
}

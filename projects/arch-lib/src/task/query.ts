import { INSPECT } from 'arch-lib/private';
import type { Failure } from '../result/failure';
import type { Result } from '../result/result';
import { ownerOf } from '../setup/owner';
import { EDITABLE } from './editable';
import { Reader } from './reader';
import {
  type Task,
  type TaskOptions,
  type TaskRunOptions,
  type TaskSource,
  withSignals,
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
  /**
   * Sets the value, and cancels a load that would write an older one over it. From the callback of
   * a write that was asked for under another input, it refreshes the query instead.
   */
  set(value: T): void;
  /** Like `set`, from the current value. It does nothing while there is none. */
  update(change: (value: T) => T): void;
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
  const reader = new Reader(ownerOf('query', options), source, options);
  return withSignals(() => reader.shownState(), {
    reload: (run?: TaskRunOptions) => reader.reload(run?.silent),
    set: (value: O) => reader.set(value),
    update: (change: (value: O) => O) => reader.update(change),
    cancel: (reason?: unknown) => reader.cancel(reason),
    [INSPECT]: reader.engine,
    [EDITABLE]: reader,
  });
}

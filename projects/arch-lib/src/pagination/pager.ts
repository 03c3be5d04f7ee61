import { computed, type Signal } from '@angular/core';
import { INSPECT } from 'arch-lib/private';
import type { Inspectable } from '../observers/probe';
import type { Failure } from '../result/failure';
import { ownerOf } from '../setup/owner';
import type { AsyncState } from '../task/async-state';
import { EDITABLE } from '../task/editable';
import { type Task, type TaskRunOptions, type TaskSource, withSignals } from '../task/task';
import type { Page, PageRequest } from './page';
import { PagedReader } from './paged-reader';
import type { PagerOptions } from './pager-options';

/** A list that loads page by page. As a task, it is the first load and each reload. */
export interface Pager<T, F = Failure> extends Task<readonly T[], F> {
  readonly items: Signal<readonly T[]>;
  readonly hasMore: Signal<boolean>;
  /** The `total` of the page that came last. */
  readonly total: Signal<number | undefined>;
  readonly isLoadingMore: Signal<boolean>;
  /** Why the next page failed. `loadMore` tries it again. */
  readonly loadMoreFailure: Signal<F | undefined>;
  /** Loads the next page, unless there is none or a load is in flight. It never rejects. */
  loadMore(): Promise<void>;
  /** Starts over from the first page, and keeps the rows until it arrives. It never rejects. */
  reload(options?: TaskRunOptions): Promise<void>;
  /** Edits the rows. The edits outlast pages in flight, and end with the next reload. */
  update(change: (items: readonly T[]) => readonly T[]): void;
}

/**
 * Makes a list that loads page by page, by number or by cursor.
 *
 * @example
 * readonly products = pager(inject(ListProducts), { key: ({ id }) => id, filter: this.search });
 */
export function pager<T, Filter = void, Cursor = string, F = Failure>(
  source: TaskSource<PageRequest<Filter, Cursor>, Page<T, Cursor>, F>,
  options: PagerOptions<NoInfer<T>, Filter, NoInfer<Cursor>, NoInfer<F>>,
): Pager<T, F | Failure> {
  const reader = new PagedReader(ownerOf('pager', options), source, options);
  const inspectable: Inspectable = { parts: () => reader.engines() };
  const state = (): AsyncState<readonly T[], F | Failure> =>
    reader.state() as AsyncState<readonly T[], F | Failure>;

  return withSignals(state, {
    items: computed(() => reader.items() ?? []),
    hasMore: computed(() => reader.hasMore()),
    total: computed(() => reader.total()),
    isLoadingMore: computed(() => reader.moreState()?.status === 'loading'),
    loadMoreFailure: computed(() => reader.moreState()?.failure as F | undefined),
    loadMore: () => reader.loadMore(),
    reload: (run?: TaskRunOptions) => reader.reload(run?.silent),
    update: (change: (items: readonly T[]) => readonly T[]) => reader.update(change),
    cancel: (reason?: unknown) => reader.cancel(reason),
    [INSPECT]: inspectable,
    [EDITABLE]: reader,
  });
}

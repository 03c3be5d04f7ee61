import { computed, type Signal, signal, untracked } from '@angular/core';
import { INSPECT, type Inspectable } from '../observers/probe';
import type { Failure } from '../result/failure';
import { ownerOf, type OwnerOptions } from '../setup/owner';
import type { AsyncState } from '../task/async-state';
import { createEngine } from '../task/engine';
import { query } from '../task/query';
import { type Task, type TaskRunOptions, type TaskSource, withSignals } from '../task/task';
import type { TaskPolicy } from '../task/task-policy';
import { hasNext, type Page, type PageRequest } from './page';
import { Rows } from './rows';

export interface PagerOptions<T, Filter, Cursor, F = Failure> extends OwnerOptions {
  /** Identifies a row, so that it shows once and keeps its local edits. */
  readonly key: (item: T) => unknown;
  /** Starts over when it changes. While it is `undefined`, the pager is idle. */
  readonly filter?: () => Filter | undefined;
  /** Keeps the rows while a new filter loads. */
  readonly keepPrevious?: boolean;
  /** Policies, for every page. */
  readonly use?: readonly TaskPolicy<PageRequest<Filter, Cursor>, Page<T, Cursor>>[];
  readonly onFailure?: (failure: F | Failure, request: PageRequest<Filter, Cursor>) => unknown;
}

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
  type Request = PageRequest<Filter, Cursor>;
  type Sent = Page<T, Cursor>;
  const injector = ownerOf('pager', options);
  const { use = [], onFailure } = options;
  const filter = options.filter && computed(options.filter);
  const rows = new Rows(options.key);
  /** The first page that `rows` holds, and the request for the page after the last. */
  const loaded = signal<{ first?: Sent; last?: Request; next?: Request; total?: number }>({});
  /** The revision of `rows` when the first page in flight was asked for. */
  let restartAt: number | undefined;
  const firstInFlight = signal(0);

  function take(page: Sent, request: Request): void {
    let { first, last, next } = loaded();
    if (request.page === 1) {
      first = page;
      if (restartAt !== undefined) {
        more.cancel();
        rows.reset(restartAt);
        last = restartAt = undefined;
      }
    }
    rows.setPage(request.page - 1, page.items);
    // A stream may send an earlier page again, which says nothing about the end of the list.
    if (request.page >= (last?.page ?? 0)) {
      last = request;
      next = hasNext(page)
        ? { ...request, page: request.page + 1, cursor: page.nextCursor ?? undefined }
        : undefined;
    }
    loaded.set({ first, last, next, total: page.total });
  }

  const restart: TaskPolicy<Request, Sent> = () => ({
    onRun({ trigger }) {
      // Edits belong to the list that they were made in.
      restartAt = trigger === 'reload' ? rows.revision : Infinity;
      more.cancel(undefined, (run) => trigger !== 'reload' || !run.first);
      more.set({ status: 'idle' });
      firstInFlight.update((count) => count + 1);
      return () => firstInFlight.update((count) => count - 1);
    },
  });

  const request = computed((): Request | undefined => {
    const value = filter?.() as Filter;
    return filter && value === undefined ? undefined : { page: 1, filter: value };
  });
  const first = query(source, {
    injector,
    input: request,
    keepPrevious: options.keepPrevious,
    use: [restart, ...use],
    onSuccess: take,
    onFailure,
  });
  /** False from a change of filter until its first page arrives. */
  const isCurrent = computed(() => {
    const { last } = loaded();
    try {
      return first.value() !== undefined && !!last && last.filter === filter?.();
    } catch {
      // A filter that throws is already the first page's failure.
      return false;
    }
  });
  const more = createEngine<Request, Sent>(
    injector,
    source,
    { use, concurrency: 'drop', onSuccess: take, onFailure },
    // Only the first page is polled.
    () => undefined,
    () => !isCurrent(),
  );

  const items = computed(() => {
    const page = first.value();
    // A transferred page is known before its run has brought it in.
    return page && (page === loaded().first ? rows.all() : page.items);
  });
  const state = (): AsyncState<readonly T[], F | Failure> =>
    ({ ...first.state(), value: items() }) as AsyncState<readonly T[], F | Failure>;
  const hasMore = computed(() => {
    const page = first.value();
    return !!page && (page === loaded().first ? !!loaded().next : hasNext(page));
  });
  const inspectable: Inspectable = {
    parts: () => [(first as unknown as { [INSPECT]: Inspectable })[INSPECT], more as Inspectable],
  };

  return withSignals(state, {
    items: computed(() => items() ?? []),
    hasMore,
    total: computed(() => (first.value() === loaded().first ? loaded() : first.value())?.total),
    isLoadingMore: computed(() => isCurrent() && more.state().status === 'loading'),
    loadMoreFailure: computed(() => (isCurrent() ? (more.state().failure as F) : undefined)),
    loadMore: (): Promise<void> =>
      untracked(async () => {
        const { next } = loaded();
        if (next && isCurrent() && !firstInFlight() && !more.pending().length)
          await more.run(next, 'reload');
      }),
    reload: async (runOptions?: TaskRunOptions): Promise<void> =>
      void (await first.reload(runOptions)),
    update: (change: (items: readonly T[]) => readonly T[]): void =>
      untracked(() => {
        const current = items();
        if (!current) return;
        rows.replace(change(current));
        loaded.update((value) => ({ ...value }));
      }),
    cancel: (reason?: unknown): void => {
      first.cancel(reason);
      more.cancel(reason);
    },
    [INSPECT]: inspectable,
  });
}

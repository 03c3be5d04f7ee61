import { computed, type Injector, type Signal, signal, untracked } from '@angular/core';
import { hasNext, kindOf } from 'arch-lib/private';
import type { Editable, Origin, Overlay } from '../task/editable';
import type { State } from '../task/engine';
import { Reader } from '../task/reader';
import type { Revalidated } from '../task/revalidation';
import { isCancellation, type Outcome } from '../task/run';
import type { TaskSource } from '../task/task';
import type { TaskRun } from '../task/task-policy';
import { LaterPages, type Refusal } from './later-pages';
import { type Page, type PageRequest, requestAfter } from './page';
import type { PagerOptions } from './pager-options';
import { byValue } from './row-key';
import { Rows } from './rows';

/** What is known of the pages that the rows hold. */
interface Loaded<Request> extends Origin {
  readonly last?: Request;
  readonly next?: Request;
  readonly total?: number;
}

/** What is behind a pager: a reader for the first page, an engine for the others, and their rows. */
export class PagedReader<T, Filter, Cursor> implements Editable<readonly T[]>, Revalidated {
  readonly overlay = signal<Overlay<readonly T[]> | undefined>(undefined);
  readonly items = computed(() => this.withEdits(this.ownItems()));

  private readonly keyOf: (row: T) => unknown;
  private readonly rows: Rows<T>;
  private readonly first: Reader<PageRequest<Filter, Cursor>, Page<T, Cursor>>;
  private readonly more: LaterPages<PageRequest<Filter, Cursor>, Page<T, Cursor>>;
  private readonly firstPage = computed(() => this.first.state().value);
  private readonly loaded = signal<Loaded<PageRequest<Filter, Cursor>>>({ since: -1, readAt: 0 });
  /** False while the first page is only known, as from a cache, and no run has brought it in. */
  private readonly holdsRows = computed(() => this.loaded().since === this.first.origin().since);
  private readonly ownItems: Signal<readonly T[] | undefined> = computed(() => {
    const page = this.firstPage();
    // Read for its changes, which come with those of the rows.
    this.loaded();
    return page && (this.holdsRows() ? this.rows.all() : page.items);
  });
  /** The revision of the rows when the first page in flight was asked for. */
  private restartAt?: number;
  /** The pages that a revalidation has so far. They replace the rows together. */
  private staged?: [Page<T, Cursor>, PageRequest<Filter, Cursor>][];
  /** Whether a `loadMore` waits for a refresh. */
  private isMoreWanted = false;

  constructor(
    injector: Injector,
    source: TaskSource<PageRequest<Filter, Cursor>, Page<T, Cursor>, unknown>,
    options: PagerOptions<T, Filter, Cursor, never>,
  ) {
    const { use = [], keepPrevious, onFailure } = options;
    const filter = options.filter && computed(options.filter);
    const input = (): PageRequest<Filter, Cursor> | undefined => {
      const value = filter?.() as Filter;
      return filter && value === undefined ? undefined : { page: 1, filter: value };
    };
    const onSuccess = this.receive.bind(this);
    const first = () => ({
      onRun: (run: TaskRun<unknown>) => this.restart(run),
      // The first page has been withdrawn, if there was one.
      onFailure: () => this.firstPage() ?? this.dropRows(),
    });
    this.keyOf = byValue(options.key);
    this.rows = new Rows(this.keyOf);
    this.first = new Reader(
      injector,
      source,
      { input, keepPrevious, use: [first, ...use], onSuccess, onFailure },
      this,
    );
    this.more = new LaterPages(
      injector,
      source,
      { use, concurrency: 'drop', onSuccess, onFailure },
      {
        // Only the first page is polled.
        forPolicies: { refresh: () => undefined },
        isStale: () => !this.isCurrent(),
        retry: () => void this.loadMore(),
        onValue: (readAt, isFirst) => {
          if (!isFirst) this.loaded.update((loaded) => ({ ...loaded, readAt }));
        },
      },
    );
    this.more.onWithdrawal = ({ page }, refusal) => this.withdraw(page, refusal);
  }

  engines(): object[] {
    return [this.first.engine, this.more];
  }

  state(): State<readonly T[]> {
    return { ...this.first.state(), value: this.items() } as State<readonly T[]>;
  }

  moreState(): State<unknown> | undefined {
    return this.isCurrent() ? this.more.state() : undefined;
  }

  hasMore(): boolean {
    const page = this.firstPage();
    return !!page && (this.holdsRows() ? !!this.loaded().next : hasNext(page));
  }

  total(): number | undefined {
    const page = this.firstPage();
    return page && (this.holdsRows() ? this.loaded() : page).total;
  }

  origin(): Origin {
    return this.holdsRows() ? this.loaded() : this.first.origin();
  }

  async loadMore(): Promise<void> {
    // The user sees no sign of a refresh that nobody asked for, and would wait in vain.
    const unasked = this.first.engine
      .pending()
      .find((run) => run.silent && run.trigger !== 'reload');
    const refresh = this.first.revalidation.done ?? unasked?.result;
    this.isMoreWanted = true;
    if (refresh) await refresh;
    await this.loadWantedPage();
  }

  async reload(silent?: boolean): Promise<void> {
    await this.first.reload(silent);
  }

  update(change: (items: readonly T[]) => readonly T[]): void {
    this.first.write(() => {
      const items = this.ownItems();
      if (!items) return;
      const changed = change(this.overlay()?.absorbInto(items) ?? items);
      if (!this.holdsRows()) this.adoptKnownPage(items);
      this.rows.replace(changed);
      this.loaded.update((loaded) => ({ ...loaded }));
    });
  }

  cancel(reason?: unknown): void {
    this.first.cancel(reason);
    this.more.cancel(reason);
  }

  revalidateAfter(cause: string): void {
    this.first.revalidateAfter(cause);
  }

  inFlight(): Promise<unknown>[] {
    return [...this.first.inFlight(), ...this.more.pending().map((run) => run.result)];
  }

  /** Loads as many pages as there were, so that the rows and the scroll position stay. */
  async reloadSilently(outdatedBy: string): Promise<void> {
    const count = untracked(() => (this.isCurrent() && this.loaded().last?.page) || 1);
    const staged = (this.staged = [] as NonNullable<typeof this.staged>);
    let result: Outcome<unknown> = await this.first.reloadSilently(outdatedBy);
    while (result.ok && this.staged === staged && staged.length < count) {
      const [page, request] = staged[staged.length - 1];
      const input = requestAfter(request, page);
      if (!input) break;
      result = await this.more.run({ input, trigger: 'reload', silent: true, outdatedBy });
    }
    if (this.staged !== staged) return;
    this.staged = undefined;
    if (untracked(() => this.first.isStale() || !this.firstPage())) return;
    // After a later page's 404, the list is shorter than it was.
    if (result.ok || kindOf(result) === 'notFound') {
      for (const [page, request] of staged) this.take(page, request, false);
      if (!result.ok) this.more.set({ status: 'idle' });
    } else if (staged.length && !isCancellation(result)) this.failWhole(result);
    // Before the next refresh can begin, or writes that keep coming would leave it no turn.
    await this.loadWantedPage();
  }

  private async loadWantedPage(): Promise<void> {
    if (!this.isMoreWanted) return;
    this.isMoreWanted = false;
    const { next } = untracked(this.loaded);
    if (!next || !untracked(() => this.isCurrent()) || this.inFlight().length) return;
    await this.more.run({ input: next, trigger: 'reload', silent: false });
  }

  /** False from a change of filter until its first page arrives. */
  private isCurrent(): boolean {
    const { first } = this;
    return !!this.firstPage() && this.holdsRows() && !first.isStale() && !first.showsPrevious();
  }

  private restart({ trigger, outdatedBy }: TaskRun<unknown>): void {
    const isReload = trigger === 'reload';
    // Edits belong to the list that they were made in.
    this.restartAt = isReload || this.isCurrent() ? this.rows.revision : Infinity;
    if (!outdatedBy) this.staged = undefined;
    this.more.cancel(undefined, (run) => !isReload || !!outdatedBy || run.phase === 'pending');
    this.more.set({ status: 'idle' });
  }

  private receive(page: Page<T, Cursor>, request: PageRequest<Filter, Cursor>): void {
    if (this.staged) this.staged[request.page - 1] = [page, request];
    else this.take(page, request, true);
  }

  private take(
    page: Page<T, Cursor>,
    request: PageRequest<Filter, Cursor>,
    endsOthers: boolean,
  ): void {
    let loaded = untracked(this.loaded);
    if (request.page === 1) {
      const { since, readAt } = untracked(() => this.first.origin());
      if (this.restartAt !== undefined) {
        if (endsOthers) this.more.cancel();
        this.rows.reset(since === loaded.since ? this.restartAt : Infinity);
      }
      loaded = this.restartAt === undefined ? { ...loaded, since, readAt } : { since, readAt };
      this.restartAt = undefined;
    }
    this.rows.setPage(request.page - 1, page.items);
    // A stream may send an earlier page again, which says nothing about the end of the list.
    const isLast = request.page >= (loaded.last?.page ?? 0);
    const end = isLast && { last: request, next: requestAfter(request, page) };
    this.loaded.set({ ...loaded, ...end, total: page.total });
  }

  private adoptKnownPage(items: readonly T[]): void {
    const { since, readAt } = this.first.origin();
    const total = this.total();
    this.rows.reset(Infinity);
    this.rows.setPage(0, items);
    this.restartAt = this.rows.revision;
    this.loaded.set({ since, readAt, total });
  }

  /** A later page of a refresh has failed. Trying again means reloading, not loading more. */
  private failWhole(refusal: Refusal): void {
    const { engine } = this.first;
    this.more.set({ status: 'idle' });
    engine.set({ status: 'failure', failure: refusal.failure, value: untracked(this.firstPage) });
    if (kindOf(refusal) === 'network') engine.retryWhenOnline(refusal);
  }

  /** A 404 is about that page alone. A user who is refused one page has lost the whole list. */
  private withdraw(page: number, refusal: Refusal): void {
    if (kindOf(refusal) !== 'notFound') {
      this.first.cancel();
      this.first.engine.set({ status: 'failure', failure: refusal.failure });
      this.dropRows();
    } else if (!this.staged && page <= (this.loaded().last?.page ?? 0)) {
      this.rows.setPage(page - 1, []);
      this.loaded.update((loaded) => ({ ...loaded }));
    }
  }

  private dropRows(): void {
    this.more.cancel();
    this.rows.reset(Infinity);
    this.loaded.set({ since: -1, readAt: 0 });
  }

  private withEdits(items: readonly T[] | undefined): readonly T[] | undefined {
    const edited = items && this.overlay()?.applyTo(items);
    if (!edited || edited === items) return items;
    // An edit may add a row that a later page has brought in too.
    return [...new Map(edited.map((row) => [this.keyOf(row), row])).values()];
  }
}

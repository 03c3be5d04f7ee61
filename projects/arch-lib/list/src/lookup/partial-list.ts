import {
  computed,
  DestroyRef,
  effect,
  type Injector,
  PendingTasks,
  signal,
  untracked,
} from '@angular/core';
import { Failure, type Page, type Query, query, type TaskSource } from 'arch-lib';
import { hasNext } from '../pages/has-next';
import type { LookupOptions, NamedRecord, RecordId } from './lookup-types';
import { type ListProgress, nextStep } from './name-plan';
import { keyOf, named, type Names } from './names';
import { Turnstile } from './turnstile';

const READS_AT_ONCE = 4;

type Read<O> = Query<O, unknown>;

/**
 * Names from a paged list or from single reads. The ids that one render wants are looked for
 * together. Each read stays a query, so that the cache keeps its names up to date.
 */
export class PartialList<T, Id extends RecordId> implements Names<Id> {
  /** The list from its first page on. */
  private readonly pages = signal<readonly Read<Page<T, unknown>>[]>([]);
  private readonly batches = signal<readonly { ids: Id[]; read: Read<Page<T, unknown>> }[]>([]);
  private readonly singles = signal<ReadonlyMap<string, Read<T>>>(new Map());
  private readonly lists = computed(() => [
    ...this.pages(),
    ...this.batches().map(({ read }) => read),
  ]);
  private readonly reads = computed(() => [...this.lists(), ...this.singles().values()]);
  private readonly isLoading = computed(() => this.reads().some((read) => read.isLoading()));
  private readonly byKey = computed(() => {
    const records = [
      ...this.lists().flatMap((read) => read.value()?.items ?? []),
      ...[...this.singles().values()].flatMap((read) => read.value() ?? []),
    ].map((record) => named(record, this.config));
    return new Map(records.map((record) => [keyOf(record.id), record]));
  });

  /** No signal, because it grows while templates are rendered. `round` follows it. */
  private readonly wanted = new Map<string, Id>();
  private readonly round = signal(0);
  private isCollecting = false;
  /** The ids for which there is nothing more to try. */
  private readonly givenUp = signal<ReadonlySet<string>>(new Set());
  private readonly turnstile: Turnstile;
  private readonly owner: DestroyRef;
  private readonly pendingTasks: PendingTasks;

  constructor(
    private readonly config: LookupOptions<T, Id, unknown>,
    private readonly pageSize: number,
    private readonly injector: Injector,
  ) {
    this.owner = injector.get(DestroyRef);
    this.turnstile = new Turnstile(READS_AT_ONCE, this.owner);
    this.pendingTasks = injector.get(PendingTasks);
    const plan = (): void => {
      this.round();
      const known = this.byKey();
      if (this.isLoading()) return;
      const missing = [...this.wanted].filter(([key]) => !known.has(key)).map(([, id]) => id);
      untracked(() => this.lookFor(missing));
    };
    effect(plan, { injector });
  }

  find(id: Id): NamedRecord<Id> | 'loading' | 'missing' {
    const key = keyOf(id);
    if (!this.wanted.has(key)) untracked(() => this.want(id));
    return this.byKey().get(key) ?? (this.givenUp().has(key) ? 'missing' : 'loading');
  }

  retry(): void {
    for (const read of this.reads()) if (read.status() === 'failure') void read.reload();
  }

  private want(id: Id): void {
    this.wanted.set(keyOf(id), id);
    if (this.isCollecting || this.owner.destroyed) return;
    this.isCollecting = true;
    const becomeStable = this.pendingTasks.add();
    void Promise.resolve().then(() => {
      this.isCollecting = false;
      this.round.update((round) => round + 1);
      becomeStable();
    });
  }

  private lookFor(missing: readonly Id[]): void {
    const before = this.reads().length;
    const open = missing.filter((id) => !this.singles().has(keyOf(id)));
    if (open.length) {
      if (!this.config.pages) this.readSingles(open);
      else if (this.config.can?.ids) this.readBatches(open);
      else this.readOn(open);
    }
    if (this.reads().length === before) this.givenUp.set(new Set(missing.map(keyOf)));
    // The cache may have answered on the spot, and then nothing else would start the next step.
    else this.round.update((round) => round + 1);
  }

  private readBatches(missing: readonly Id[]): void {
    const last = new Map(
      this.batches().flatMap((batch) => batch.ids.map((id) => [keyOf(id), batch] as const)),
    );
    const toAsk: Id[] = [];
    const toReadSingly: Id[] = [];
    for (const id of missing) {
      const batch = last.get(keyOf(id));
      const page = batch?.read.value();
      const isCutShort = !!page && hasNext(page);
      // A server whose pages are smaller than `pageSize` has yet to be asked for the others.
      if (!batch || (isCutShort && this.holdsOnly(page, batch.ids))) toAsk.push(id);
      else if (isCutShort || isRefused(batch.read)) toReadSingly.push(id);
    }
    for (let start = 0; start < toAsk.length; start += this.pageSize) {
      const ids = toAsk.slice(start, start + this.pageSize);
      const read = this.read(this.config.pages, { page: 1, filter: { ids } });
      this.batches.update((batches) => [...batches, { ids, read }]);
    }
    this.readSingles(toReadSingly);
  }

  private holdsOnly({ items }: Page<T, unknown>, ids: readonly Id[]): boolean {
    const keys = new Set(ids.map(keyOf));
    return items.length > 0 && items.every((item) => keys.has(keyOf(this.config.id(item))));
  }

  private readOn(missing: readonly Id[]): void {
    const progress = this.progress();
    const step = nextStep(missing.length, progress, !!this.config.one);
    if (step === 'singles') this.readSingles(missing);
    if (step !== 'page') return;
    const cursor = this.pages().at(-1)?.value()?.nextCursor ?? undefined;
    const count = cursor === undefined ? Math.min(progress.pagesLeft ?? 1, READS_AT_ONCE) : 1;
    for (let page = progress.pagesRead + 1; page <= progress.pagesRead + count; page++) {
      const request = { page, filter: {}, ...(cursor !== undefined && { cursor }) };
      const read = this.read(this.config.pages, request);
      this.pages.update((pages) => [...pages, read]);
    }
  }

  private progress(): ListProgress {
    const pages = this.pages();
    const pagesRead = pages.length;
    if (!pagesRead) return { pagesRead, state: 'open' };
    if (isRefused(pages[0])) return { pagesRead, state: 'refused' };
    const [last, before] = [pages.at(-1)?.value(), pages.at(-2)?.value()];
    const idsOf = (page?: Page<T, unknown>): string | undefined =>
      page?.items.map((item) => this.config.id(item)).join();
    // A server that ignores the page number would otherwise be asked without end.
    if (!last || !hasNext(last) || idsOf(last) === idsOf(before))
      return { pagesRead, state: 'ended' };
    if (last.total === undefined) return { pagesRead, state: 'open' };
    const pagesLeft = Math.max(Math.ceil(last.total / (last.items.length || 1)) - pagesRead, 1);
    return { pagesRead, pagesLeft, state: 'open' };
  }

  private readSingles(ids: readonly Id[]): void {
    const { one } = this.config;
    if (!one || !ids.length) return;
    const added = ids.map((id) => [keyOf(id), this.read(one, id)] as const);
    this.singles.update((singles) => new Map([...singles, ...added]));
  }

  private read<I, O>(source: TaskSource<I, O, unknown> | undefined, input: NoInfer<I>): Read<O> {
    return query(source as TaskSource<I, O, unknown>, {
      input: () => input,
      use: [this.turnstile.policy()],
      injector: this.injector,
    });
  }
}

function isRefused(read: Read<unknown>): boolean {
  const failure = read.failure();
  return failure instanceof Failure && failure.kind === 'forbidden';
}

import { computed, effect, type Injector, signal, untracked } from '@angular/core';
import { type Page, UserData } from 'arch-lib';
import { hasNext, sameValue } from 'arch-lib/private';
import type { LookupOptions, NamedRecord, RecordId, WhyMissing } from './lookup-types';
import { type ListProgress, nextStep } from './name-plan';
import { NameReads, type Read, READS_AT_ONCE, whyUnread } from './name-reads';
import { idKey, named, type Names } from './names';
import { ShownIds } from './shown-ids';

type Pages<T, Id extends RecordId> = NonNullable<LookupOptions<T, Id, unknown>['pages']>;

/**
 * Names from a paged list or from single reads. The ids that one render wants are looked for
 * together. Each read stays a query, so that the cache keeps its names up to date.
 */
export class PartialList<T, Id extends RecordId> implements Names<Id> {
  /** The list from its first page on. */
  private readonly pages = signal<readonly Read<Page<T, unknown>>[]>([]);
  private readonly batches = signal<readonly { ids: Id[]; read: Read<Page<T, unknown>> }[]>([]);
  private readonly lists = computed(() => [
    ...this.pages(),
    ...this.batches().map(({ read }) => read),
  ]);
  private readonly listed = computed(() => {
    const records = this.lists()
      .flatMap((read) => read.value()?.items ?? [])
      .map((record) => named(record, this.config));
    return new Map(records.map((record) => [idKey(record.id), record]));
  });
  /** Nothing is derived from all of them, so that an answer costs the same however many there are. */
  private readonly singles = new Map<string, Read<T>>();
  /** It changes with each step that has added reads. */
  private readonly steps = signal(0);
  /** The ids for which there is nothing more to try. */
  private readonly givenUp = signal<ReadonlySet<string>>(new Set());
  /** The ids that were wanted by a user who has gone. */
  private abandoned = new Set<string>();

  private readonly shown: ShownIds<Id>;
  private readonly reads: NameReads<Id>;

  constructor(
    private readonly config: LookupOptions<T, Id, unknown>,
    private readonly pageSize: number,
    injector: Injector,
  ) {
    this.shown = new ShownIds(injector, () => this.reads.sweep());
    this.reads = new NameReads(this.shown, injector);
    injector.get(UserData).onClear(() => untracked(() => this.abandon()), { injector });
    const plan = (): void => {
      this.shown.round();
      this.steps();
      const listed = this.listed();
      if (this.lists().some((read) => read.isLoading())) return;
      const isMissing = (key: string): boolean => !listed.has(key) && !this.singles.has(key);
      untracked(() => this.lookFor(this.shown.all().filter((id) => isMissing(idKey(id)))));
    };
    effect(plan, { injector });
  }

  find(id: Id): NamedRecord<Id> | 'loading' | 'missing' {
    this.shown.ask(id);
    this.steps();
    const key = idKey(id);
    const single = this.singles.get(key);
    const record = single?.value() ?? undefined;
    if (record !== undefined) return named(record, this.config);
    const isOver = single
      ? !single.isLoading()
      : this.givenUp().has(key) && !this.listsFor(id).some((list) => list.isLoading());
    return this.listed().get(key) ?? (isOver ? 'missing' : 'loading');
  }

  whyMissing(id: Id): WhyMissing | undefined {
    const single = this.singles.get(idKey(id));
    if (single)
      return single.isNotFound() || single.status() === 'success' ? 'notFound' : whyUnread(single);
    const lists = this.listsFor(id);
    const unread = lists.find((list) => list.status() !== 'success');
    if (unread) return whyUnread(unread);
    // Only a list that was read to its end shows that a record is not there.
    const last = lists.at(-1)?.value();
    return last && !hasNext(last) ? 'notFound' : undefined;
  }

  retry(): void {
    this.abandoned.clear();
    this.steps.update((steps) => steps + 1);
    for (const read of this.allReads()) {
      if (read.status() === 'failure' || read.status() === 'idle') void read.reload();
    }
  }

  /** The reads of the list that would hold this record. */
  private listsFor(id: Id): readonly Read<Page<T, unknown>>[] {
    if (!this.config.can?.ids) return this.pages();
    const asked = this.batches().filter(({ ids }) => ids.some((each) => idKey(each) === idKey(id)));
    return asked.slice(-1).map(({ read }) => read);
  }

  private allReads(): Read<unknown>[] {
    return [...this.lists(), ...this.singles.values()];
  }

  /** What has not been sent would go out with no user, or as the next. */
  private abandon(): void {
    this.abandoned = new Set(this.shown.all().map(idKey));
    for (const read of this.allReads()) read.cancel();
  }

  private lookFor(missing: readonly Id[]): void {
    const count = (): number => this.lists().length + this.singles.size;
    const before = count();
    const open = missing.filter((id) => !this.abandoned.has(idKey(id)));
    const { pages, can } = this.config;
    if (open.length) {
      if (!pages) this.readSingles(open);
      else if (can?.ids) this.readBatches(pages, open);
      else this.readOn(pages, open);
    }
    if (count() === before) this.givenUp.set(new Set(missing.map(idKey)));
    // The cache may have answered on the spot, and then nothing else would start the next step.
    else this.steps.update((steps) => steps + 1);
  }

  private readBatches(source: Pages<T, Id>, missing: readonly Id[]): void {
    const last = new Map(
      this.batches().flatMap((batch) => batch.ids.map((id) => [idKey(id), batch] as const)),
    );
    const toAsk: Id[] = [];
    const toReadSingly: Id[] = [];
    for (const id of missing) {
      const batch = last.get(idKey(id));
      const page = batch?.read.value();
      const isCutShort = !!page && hasNext(page);
      // A server whose pages are smaller than `pageSize` has yet to be asked for the others.
      if (!batch || (isCutShort && this.holdsOnly(page, batch.ids))) toAsk.push(id);
      else if (isCutShort || batch.read.isRefused()) toReadSingly.push(id);
    }
    for (let start = 0; start < toAsk.length; start += this.pageSize) {
      const ids = toAsk.slice(start, start + this.pageSize);
      const forget = (): void =>
        this.batches.update((batches) => batches.filter((batch) => batch.ids !== ids));
      const read = this.reads.ofIds(source, { page: 1, filter: { ids } }, ids, forget);
      this.batches.update((batches) => [...batches, { ids, read }]);
    }
    this.readSingles(toReadSingly);
  }

  private holdsOnly({ items }: Page<T, unknown>, ids: readonly Id[]): boolean {
    const keys = new Set(ids.map(idKey));
    return items.length > 0 && items.every((item) => keys.has(idKey(this.config.id(item))));
  }

  private readOn(source: Pages<T, Id>, missing: readonly Id[]): void {
    const progress = this.progress();
    const step = nextStep(missing.length, progress, !!this.config.one);
    if (step === 'singles') this.readSingles(missing);
    if (step !== 'page') return;
    const cursor = this.pages().at(-1)?.value()?.nextCursor ?? undefined;
    const count = cursor === undefined ? Math.min(progress.pagesLeft ?? 1, READS_AT_ONCE) : 1;
    for (let page = progress.pagesRead + 1; page <= progress.pagesRead + count; page++) {
      const request = { page, filter: {}, ...(cursor !== undefined && { cursor }) };
      const read = this.reads.ofPage(source, request);
      this.pages.update((pages) => [...pages, read]);
    }
  }

  private progress(): ListProgress {
    const pages = this.pages();
    const pagesRead = pages.length;
    if (!pagesRead) return { pagesRead, state: 'open' };
    if (pages[0].isRefused()) return { pagesRead, state: 'refused' };
    const [last, before] = [pages.at(-1)?.value(), pages.at(-2)?.value()];
    const idsOf = (page?: Page<T, unknown>): Id[] | undefined =>
      page?.items.map((item) => this.config.id(item));
    // A server that ignores the page number would otherwise be asked without end.
    if (!last || !hasNext(last) || sameValue(idsOf(last), idsOf(before)))
      return { pagesRead, state: 'ended' };
    if (last.total === undefined) return { pagesRead, state: 'open' };
    const pagesLeft = Math.max(Math.ceil(last.total / (last.items.length || 1)) - pagesRead, 1);
    return { pagesRead, pagesLeft, state: 'open' };
  }

  private readSingles(ids: readonly Id[]): void {
    const { one } = this.config;
    if (!one) return;
    for (const id of ids) {
      const forget = (): unknown => this.singles.delete(idKey(id));
      this.singles.set(idKey(id), this.reads.ofIds(one, id, [id], forget));
    }
  }
}

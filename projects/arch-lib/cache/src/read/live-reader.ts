import { DestroyRef, inject, Injector } from '@angular/core';
import { Failure, Lifecycle, type PolicyHost } from 'arch-lib';
import type { CacheStore, Follower } from '../store/cache-store';
import type { Change, Entry, EntryReader } from '../store/entry';
import type { RecordEdit } from '../store/record-edit';
import type { TopicPart } from '../topic';

type Task = PolicyHost & { readonly patch?: (change: (value: unknown) => unknown) => void };

/** Keeps a query or pager in step with the entry that it shows, while its page is started. */
export class LiveReader implements EntryReader, Follower {
  /** The value that the task last got. */
  seen: unknown;
  /** Whether the last that it has shown is that its record was deleted. */
  wasDeleted = false;

  private readonly injector = inject(Injector);
  private entry?: Entry;
  /** `unknown` until there is news, which most readers never have. */
  private page: 'unknown' | 'started' | 'stopped' = 'unknown';
  private outdatedBy?: string;
  /** Applied once more when their commands have ended, to replace those commands' optimistic edits. */
  private replies?: readonly RecordEdit[];
  private askedBecause?: string;
  /** A failure that another reader has met, and that takes the value away from this one too. */
  private withdrawal?: { readonly failure: unknown };
  /** `deleted` has yet to be shown. A reader that is `gone` or `cleared` has nothing to refresh. */
  private condition: 'reading' | 'deleted' | 'gone' | 'cleared' = 'reading';

  constructor(
    private readonly store: CacheStore,
    private task: Task,
  ) {
    store.followers.add(this);
    inject(DestroyRef).onDestroy(() => {
      this.follow(undefined);
      store.followers.delete(this);
      // V8 holds a Set's former members until a full collection, and would hold the task too.
      this.task = {};
    });
  }

  follow(entry: Entry | undefined): void {
    if (this.condition !== 'deleted' || entry !== this.entry) this.condition = 'reading';
    this.withdrawal = undefined;
    this.wasDeleted = false;
    if (entry === this.entry) return;
    this.entry?.removeReader(this);
    this.entry = entry;
    this.outdatedBy = this.seen = this.replies = undefined;
    entry?.addReader(this);
  }

  /** Whether a reload is at the cache's request, and not for something that it knows nothing of. */
  hasAskedFor(cause: string): boolean {
    return cause === this.askedBecause;
  }

  onOutdated({ cause, isForeign }: Change, part?: TopicPart): void {
    if (this.condition === 'cleared' && isForeign) return;
    // Only a write to its own topic can have brought the record back.
    if (this.isDeleted() && part?.topic !== this.entry?.subject?.topic) return;
    if (this.condition === 'deleted') this.catchUp();
    this.condition = 'reading';
    this.outdatedBy = cause;
    this.store.planCatchUp(this);
  }

  onDeleted(): void {
    if (this.condition === 'cleared') return;
    this.condition = 'deleted';
    this.store.planCatchUp(this);
  }

  onWithdrawn(failure: unknown): void {
    this.withdrawal = { failure };
    this.store.planCatchUp(this);
  }

  /** Its own load has failed, which shows that failure, so any later value is news. */
  onFailure(): void {
    this.withdrawal = this.seen = undefined;
  }

  onEdit(edit: RecordEdit, before: unknown): void {
    if (this.seen === before) this.seen = this.entry?.value;
    // The patch cancels a load in flight, which is then asked for again.
    if (this.entry?.isLoading()) this.onOutdated({ cause: 'a patch', isForeign: true });
    this.task.patch?.(edit.applyTo);
    this.replies = edit.isReply ? [...(this.replies ?? []), edit] : undefined;
  }

  onNewValue(): void {
    this.withdrawal = this.replies = undefined;
    if (this.condition === 'gone') this.condition = 'reading';
    this.store.planCatchUp(this);
  }

  onCleared(): void {
    this.outdatedBy = this.seen = undefined;
    this.condition = 'cleared';
    this.task.clear?.();
  }

  catchUp(): void {
    for (const { applyTo } of this.replies ?? []) this.task.patch?.(applyTo);
    this.replies = undefined;
    if (this.condition === 'deleted') {
      this.condition = 'gone';
      this.wasDeleted = true;
      this.outdatedBy = this.seen = undefined;
      return this.task.clear?.(new Failure('notFound'));
    }
    if (this.withdrawal) {
      this.task.clear?.(this.withdrawal.failure as Failure);
      this.withdrawal = this.seen = undefined;
    }
    const hasNews = this.entry?.isValid && this.entry.value !== this.seen;
    const cause = this.outdatedBy ?? (hasNews ? 'another reader' : undefined);
    if (!cause || this.page === 'stopped' || this.condition === 'gone') return;
    if (this.page === 'unknown') return this.catchUpWhileStarted();
    this.outdatedBy = undefined;
    this.askedBecause = cause;
    this.task.revalidate?.(cause);
  }

  private catchUpWhileStarted(): void {
    const { injector } = this;
    const onStart = (): void => {
      this.page = 'started';
      this.catchUp();
    };
    this.page = 'stopped';
    injector
      .get(Lifecycle)
      .observe({ onStart, onStop: () => (this.page = 'stopped') }, { injector });
  }

  private isDeleted(): boolean {
    return this.condition === 'deleted' || this.condition === 'gone';
  }
}

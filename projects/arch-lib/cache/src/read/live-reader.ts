import { inject } from '@angular/core';
import { Failure, Lifecycle, type PolicyHost } from 'arch-lib';
import type { CacheStore, Follower } from '../store/cache-store';
import type { Change, Entry, EntryReader } from '../store/entry';
import type { TopicPart } from '../topic';

/** Keeps a query or pager in step with the entry that it shows, while its page is started. */
export class LiveReader implements EntryReader, Follower {
  /** The value that the task last got. */
  seen: unknown;

  private entry?: Entry;
  private isStarted = false;
  private outdatedBy?: string;
  private askedBecause?: string;
  /** `deleted` has yet to be shown. A reader that is `gone` or `cleared` has nothing to refresh. */
  private condition: 'reading' | 'deleted' | 'gone' | 'cleared' = 'reading';

  constructor(
    private readonly store: CacheStore,
    private readonly task: PolicyHost,
  ) {
    store.followers.add(this);
    inject(Lifecycle).observe({
      onStart: () => {
        this.isStarted = true;
        this.catchUp();
      },
      onStop: () => (this.isStarted = false),
      onDispose: () => {
        this.follow(undefined);
        store.followers.delete(this);
      },
    });
  }

  follow(entry: Entry | undefined): void {
    if (this.condition !== 'deleted' || entry !== this.entry) this.condition = 'reading';
    if (entry === this.entry) return;
    this.entry?.removeReader(this);
    this.entry = entry;
    this.outdatedBy = this.seen = undefined;
    entry?.addReader(this);
  }

  /** Whether a reload is at the cache's request, and not for something that it knows nothing of. */
  hasAskedFor(cause: string): boolean {
    return cause === this.askedBecause;
  }

  onOutdated({ cause, isForeign }: Change, part?: TopicPart): void {
    if (this.condition === 'cleared' && isForeign) return;
    // Only a write to that very record can have brought it back.
    if (this.isDeleted() && part?.record === undefined) return;
    this.condition = 'reading';
    this.outdatedBy = cause;
    this.store.planCatchUp(this);
  }

  onDeleted(): void {
    if (this.condition === 'cleared') return;
    this.condition = 'deleted';
    this.store.planCatchUp(this);
  }

  onNewValue(): void {
    if (this.condition === 'gone') this.condition = 'reading';
    this.store.planCatchUp(this);
  }

  onCleared(): void {
    this.outdatedBy = this.seen = undefined;
    this.condition = 'cleared';
    this.task.clear?.();
  }

  catchUp(): void {
    if (this.condition === 'deleted') {
      this.condition = 'gone';
      this.outdatedBy = this.seen = undefined;
      return this.task.clear?.(new Failure('notFound'));
    }
    const hasNews = this.entry?.isValid && this.entry.value !== this.seen;
    const cause = this.outdatedBy ?? (hasNews ? 'another reader' : undefined);
    if (!cause || !this.isStarted || this.condition === 'gone') return;
    this.outdatedBy = undefined;
    this.askedBecause = cause;
    this.task.revalidate?.(cause);
  }

  private isDeleted(): boolean {
    return this.condition === 'deleted' || this.condition === 'gone';
  }
}

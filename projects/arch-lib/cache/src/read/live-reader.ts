import { DestroyRef, inject, Injector } from '@angular/core';
import { Failure, Lifecycle, type PolicyHost } from 'arch-lib';
import type { CacheStore, Follower } from '../store/cache-store';
import type { Change, Entry, EntryReader } from '../store/entry';
import type { TopicPart } from '../topic';

/** Keeps a query or pager in step with the entry that it shows, while its page is started. */
export class LiveReader implements EntryReader, Follower {
  /** The value that the task last got. */
  seen: unknown;

  private readonly injector = inject(Injector);
  private entry?: Entry;
  /** `unknown` until there is news, which most readers never have. */
  private page: 'unknown' | 'started' | 'stopped' = 'unknown';
  private outdatedBy?: string;
  private askedBecause?: string;
  /** `deleted` has yet to be shown. A reader that is `gone` or `cleared` has nothing to refresh. */
  private condition: 'reading' | 'deleted' | 'gone' | 'cleared' = 'reading';

  constructor(
    private readonly store: CacheStore,
    private task: PolicyHost,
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

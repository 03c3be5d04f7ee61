import { inject, Injectable, type Provider, untracked } from '@angular/core';
import type { Failure, Result, RunOptions } from 'arch-lib';
import { type CacheEntry, describeEntry } from './cache-entry';
import { assertAmounts, CACHE_OPTIONS, type CacheOptions } from './cache-options';
import { otherTabs } from './features/other-tabs';
import { CACHED_READ, type ReadUseCase } from './read/read-use-case';
import type { DataCacheFeature } from './store/cache-feature';
import { CacheStore } from './store/cache-store';
import { IDS, partsOf, type TopicPart } from './topic';

/**
 * The nearest cache, for what no use case declares: news from a socket, a resolver, a list's rows.
 *
 * @example
 * socket.on('product', (id) => this.cache.invalidate(PRODUCTS.one(id)));
 */
@Injectable({ providedIn: 'root' })
export class DataCache {
  private readonly store = inject(CacheStore);

  /** Makes the readers of these topics and records refresh, or with none, every reader. */
  invalidate(...changed: readonly TopicPart[]): void {
    this.store.invalidate(changed.length ? partsOf(changed) : 'all', {
      cause: 'DataCache.invalidate',
    });
  }

  /** Loads a value, unless it is fresh, so that a page has it at once. Never rejects. */
  prefetch<I, O, F>(
    read: ReadUseCase<I, O, F>,
    input: NoInfer<I>,
    options: RunOptions = {},
  ): Promise<Result<O, F | Failure>> {
    return read[CACHED_READ].run(this.store, input, options);
  }

  /** Takes a value as the server's latest. Its readers show it, and no older request replaces it. */
  set<I, O, F>(read: ReadUseCase<I, O, F>, input: NoInfer<I>, value: NoInfer<O>): void {
    read[CACHED_READ].set(this.store, input, value);
  }

  /**
   * Changes a record in its own reads and in the rows of lists, with no request. Its topic must
   * have `withId`. `change` is called for each read that holds it, with the row as that read has it.
   *
   * @example
   * cache.patch(ORDERS.one(id), (order: Order) => ({ ...order, status }));
   */
  patch<T extends object>(record: TopicPart, change: (record: T) => T): void {
    const [part] = partsOf(record);
    if (
      typeof ngDevMode !== 'undefined' &&
      ngDevMode &&
      (!part[IDS] || part.record === undefined)
    ) {
      throw new Error(
        `arch-lib: DataCache.patch() needs one record of a topic that knows its ids. Declare it as ` +
          `topic('${part.topic}', withId((record) => record.id)), and pass what its one() gives.`,
      );
    }
    const edit = part[IDS]?.patchEdit(part, (row) => change(row as T));
    if (edit) untracked(() => this.store.edit(part, edit));
  }

  /** A snapshot of what it holds, oldest first, for an inspector or a test. */
  entries(): readonly CacheEntry[] {
    return this.store.entries.unexpired().map(describeEntry);
  }

  /** Forgets every value and aborts every request. Readers become idle, and load nothing. */
  clear(): void {
    untracked(() => this.store.clear());
  }
}

/**
 * Sets the options and features of the app's cache. In a scope's providers, it makes a cache that shares nothing
 * with the app's, for the use cases that are provided there or below.
 *
 * @example
 * providers: [provideDataCache({ freshFor: 10_000, syncTabs: 'shop' })]
 */
export function provideDataCache(
  options: CacheOptions = {},
  ...features: DataCacheFeature[]
): Provider {
  if (typeof ngDevMode !== 'undefined' && ngDevMode) assertAmounts('provideDataCache()', options);
  const all = options.syncTabs ? [otherTabs(options.syncTabs), ...features] : features;
  return [
    { provide: CACHE_OPTIONS, useValue: options },
    all.map(({ providers }) => providers),
    CacheStore,
    DataCache,
  ];
}

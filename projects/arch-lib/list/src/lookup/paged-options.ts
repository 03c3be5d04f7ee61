import { computed, effect, type Injector, linkedSignal, signal, untracked } from '@angular/core';
import { pager } from 'arch-lib';
import { sameValue } from 'arch-lib/private';
import type { LookupOptions, LookupResults, LookupQuery, RecordId } from './lookup-types';
import { matching } from './matching';
import { idKey, named } from './names';
import { timeLimit } from './time-limit';

/** Options from a paged list. Where the server cannot search, pages are read until one matches. */
export function pagedOptions<T, Id extends RecordId>(
  source: NonNullable<LookupOptions<T, Id, unknown>['pages']>,
  config: LookupOptions<T, Id, unknown>,
  pageSize: number,
  search: () => string | undefined,
  injector: Injector,
): LookupResults<Id> {
  const searchesOnServer = !!config.can?.search;
  // A list that has closed keeps its pages for the next time.
  const filter = linkedSignal({
    source: search,
    computation: (text, previous): LookupQuery<Id> | undefined => {
      if (text === undefined) return searchesOnServer ? undefined : previous?.value;
      return searchesOnServer && text ? { search: text } : {};
    },
    equal: sameValue,
  });
  const pages = pager(source, {
    key: (record) => idKey(config.id(record)),
    filter,
    use: [timeLimit('its options')],
    injector,
  });
  const loaded = computed(() => pages.items().map((record) => named(record, config)));
  const found = searchesOnServer ? loaded : matching(loaded, search);

  /** How many options were on show when more were asked for. */
  const had = linkedSignal({ source: search, computation: () => 0 });
  const limit = computed(() => had() + pageSize);
  /** The rows after a page that added none: a server that ignores the page number has no end. */
  const stuckAt = signal<unknown>(undefined);
  const canLoad = computed(() => pages.hasMore() && stuckAt() !== pages.items());
  const hasFailed = computed(() => !!(pages.failure() ?? pages.loadMoreFailure()));
  const isBusy = computed(() => pages.isLoading() || pages.isLoadingMore());
  const wantsPage = computed(
    () => search() !== undefined && found().length <= had() && canLoad() && !hasFailed(),
  );

  async function loadPage(): Promise<void> {
    const [asked, before] = [filter(), pages.items().length];
    await pages.loadMore();
    const isFruitless = filter() === asked && pages.items().length === before;
    if (isFruitless && !hasFailed() && !isBusy()) stuckAt.set(pages.items());
  }
  effect(
    () => {
      // Read so that each page is followed by the next, however quickly it came.
      loaded();
      if (wantsPage() && !isBusy()) void untracked(loadPage);
    },
    { injector },
  );

  return {
    items: computed(() => found().slice(0, limit())),
    hasMore: computed(() => found().length > limit() || canLoad()),
    isLoading: computed(() => isBusy() || wantsPage()),
    hasFailed,
    loadMore() {
      if (pages.failure()) void pages.reload();
      else if (pages.loadMoreFailure()) void loadPage();
      else had.set(Math.min(found().length, limit()));
    },
  };
}

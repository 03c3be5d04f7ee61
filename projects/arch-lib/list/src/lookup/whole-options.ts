import { computed, linkedSignal } from '@angular/core';
import { sortRecords } from '../records/sort';
import type { LookupResults, RecordId } from './lookup-types';
import { matching } from './matching';
import type { WholeList } from './whole-list';

/** How many more options are shown at a time. */
const STEP = 50;

/** Options from a list of all records, by name. */
export function wholeOptions<Id extends RecordId>(
  list: Pick<WholeList<unknown, Id>, 'all' | 'retry'> & { read(): { status(): string } },
  search: () => string | undefined,
  locale: string,
): LookupResults<Id> {
  const byName = computed(() =>
    sortRecords(list.all(), { key: 'name', direction: 'asc' }, {}, locale),
  );
  const found = matching(byName, search);
  const limit = linkedSignal({ source: search, computation: () => STEP });
  const status = computed(() => (search() === undefined ? 'idle' : list.read().status()));
  return {
    items: computed(() => found().slice(0, limit())),
    hasMore: computed(() => found().length > limit()),
    isLoading: computed(() => status() === 'loading'),
    hasFailed: computed(() => status() === 'failure'),
    loadMore: () => (status() === 'failure' ? list.retry() : limit.update((now) => now + STEP)),
  };
}

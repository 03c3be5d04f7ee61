import { computed, inject, LOCALE_ID, type Signal } from '@angular/core';
import type { AsyncState, Failure, OwnerOptions } from 'arch-lib';
import type { RecordOptions } from '../records/query-records';
import { hasWordsOf, textOf } from '../records/search';
import { sortRecords } from '../records/sort';
import { meets } from '../records/where';
import type { ListState } from '../state/list-state-types';
import { type NumberedPages, numberedPages, type ShownPage } from './numbered-pages';
import { checkPageSize } from './page-size';

export interface LocalPagesOptions<T, Key extends string>
  extends RecordOptions<T, Key>, OwnerOptions {
  /** The default is 20. */
  readonly pageSize?: number;
}

/**
 * Searches, sorts, filters and pages a list that is loaded whole.
 *
 * @example
 * readonly products = localPages(query(inject(ListProducts)), this.list, { pageSize: 50 });
 */
export function localPages<T, Key extends string, Where, F = Failure>(
  source: { readonly state: Signal<AsyncState<readonly T[], F>>; reload(): unknown },
  list: ListState<Key, Where>,
  options: LocalPagesOptions<NoInfer<T>, NoInfer<Key>> = {},
): NumberedPages<T, F> {
  const { pageSize = 20, searchIn, sortBy } = options;
  if (typeof ngDevMode !== 'undefined' && ngDevMode) checkPageSize('localPages', pageSize);
  const locale = options.injector?.get(LOCALE_ID) ?? inject(LOCALE_ID);

  const records = computed(() => source.state().value);
  // Sorted and folded before they are searched, so that a new search repeats neither.
  const sorted = computed(() => sortRecords(records() ?? [], list.sort(), sortBy, locale));
  const texts = computed(() => sorted().map((record) => textOf(record, searchIn)));
  const found = computed(() => {
    const { search, where } = list.query();
    const isWanted = meets(where);
    if (!search) return sorted().filter(isWanted);
    const [matches, folded] = [hasWordsOf(search), texts()];
    return sorted().filter((record, index) => matches(folded[index]) && isWanted(record));
  });

  const shown = computed((): ShownPage<T> | undefined => {
    if (!records()) return undefined;
    const total = found().length;
    const page = Math.min(list.page(), Math.ceil(total / pageSize) || 1);
    const end = page * pageSize;
    return {
      items: found().slice(end - pageSize, end),
      page,
      pageSize,
      total,
      hasMore: end < total,
    };
  });
  return numberedPages(source, list, shown, source.state);
}

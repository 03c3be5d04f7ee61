import type { ListQuery } from '../list-query';
import { hasWordsOf, type SearchTexts, textOf } from './search';
import { sortRecords, type SortValues } from './sort';
import { meets } from './where';

/** How records are searched and sorted. */
export interface RecordOptions<T, Key extends string> {
  /** The texts that a search looks through. The default is every property that holds text. */
  readonly searchIn?: (record: T) => SearchTexts;
  /** What to sort by, for some keys. The others sort by the property of their name. */
  readonly sortBy?: SortValues<T, Key>;
}

export interface QueryRecordsOptions<T, Key extends string> extends RecordOptions<T, Key> {
  /** A record's id, for `ids`. The default is its property `id`. */
  readonly id?: (record: T) => unknown;
  /** Whose alphabet to sort by. The default is the system's. */
  readonly locale?: string;
}

/**
 * Answers a `ListQuery` from records in memory, as a server would.
 *
 * @example
 * queryRecords(tickets, { search: 'login', where: { status: 'open' } });
 */
export function queryRecords<T, Key extends string = never>(
  records: readonly T[],
  query: ListQuery<Key, object, unknown> | undefined,
  options: QueryRecordsOptions<T, NoInfer<Key>> = {},
): T[] {
  const { search, sort, where, ids } = query ?? {};
  const { id = (record: T) => (record as { id?: unknown }).id, searchIn, sortBy } = options;
  let found = records.filter(meets(where));
  if (ids) {
    const wanted = new Set(ids.map(String));
    found = found.filter((record) => wanted.has(String(id(record))));
  }
  if (search) {
    const matches = hasWordsOf(search);
    found = found.filter((record) => matches(textOf(record, searchIn)));
  }
  return [...sortRecords(found, sort, sortBy, options.locale)];
}

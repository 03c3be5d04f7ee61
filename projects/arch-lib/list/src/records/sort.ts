import type { ListSort } from '../list-query';
import { comparerOf } from './column-order';

/** What to sort by, for the keys that are not simply a property. */
export type SortValues<T, Key extends string> = Partial<Record<Key, (record: T) => unknown>>;

/** It is stable, and puts empty values last, in both directions. */
export function sortRecords<T>(
  records: readonly T[],
  sort: ListSort | undefined,
  sortBy: SortValues<T, string> = {},
  locale?: string,
): readonly T[] {
  if (!sort) return records;
  const { key, direction } = sort;
  const own = Object.hasOwn(sortBy, key) ? sortBy[key] : undefined;
  const valueOf = own ?? ((record: T) => (record as Record<string, unknown>)[key]);

  const rows = records.map((record) => ({ record, value: valueOf(record) }));
  const filled = rows.filter(({ value }) => !isEmpty(value));
  const compare = comparerOf(
    filled.map(({ value }) => value),
    direction === 'desc' ? -1 : 1,
    locale,
  );
  const order = [...filled.keys()].sort(compare);
  return [
    ...order.map((index) => filled[index].record),
    ...rows.filter(({ value }) => isEmpty(value)).map(({ record }) => record),
  ];
}

function isEmpty(value: unknown): boolean {
  if (Array.isArray(value)) return !value.length;
  return value === undefined || value === null || value === '' || Number.isNaN(value);
}

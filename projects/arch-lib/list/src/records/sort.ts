import type { ListSort } from '../list-query';

/** What to sort by, for the keys that are not simply a property. */
export type SortValues<T, Key extends string> = Partial<Record<Key, (record: T) => unknown>>;

const DECIMAL = /^-?\d{1,15}(\.\d+)?$/;
const TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d/;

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
    locale,
  );
  const sign = direction === 'desc' ? -1 : 1;
  const order = [...filled.keys()].sort((a, b) => sign * compare(a, b));
  return [
    ...order.map((index) => filled[index].record),
    ...rows.filter(({ value }) => isEmpty(value)).map(({ record }) => record),
  ];
}

/** Compares by index. The whole column decides how, or a mixed one would have no one order. */
function comparerOf(values: readonly unknown[], locale?: string): (a: number, b: number) => number {
  const numbers = values.map(toNumber);
  if (!numbers.some(Number.isNaN)) return (a, b) => numbers[a] - numbers[b];
  const texts = values.map(String);
  const collator = new Intl.Collator(locale, { numeric: true });
  return (a, b) => collator.compare(texts[a], texts[b]);
}

/** A collator would put '1.5' before '1.25', and knows no time zones. */
function toNumber(value: unknown): number {
  if (typeof value !== 'string') return Array.isArray(value) ? NaN : Number(value);
  if (DECIMAL.test(value)) return Number(value);
  return TIME.test(value) ? Date.parse(value) : NaN;
}

function isEmpty(value: unknown): boolean {
  if (Array.isArray(value)) return !value.length;
  return value === undefined || value === null || value === '' || Number.isNaN(value);
}

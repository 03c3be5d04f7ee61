import { inject, LOCALE_ID } from '@angular/core';
import type { Page } from 'arch-lib';
import { hasNext, intlLocale } from 'arch-lib/private';

/** A whole list, or the first page of one. */
export type Rows<T> = readonly T[] | Page<T, unknown>;

export interface RowCount {
  readonly count: number;
  /** If not, there may be more. */
  readonly isExact: boolean;
}

export function itemsOf<T>(rows: Rows<T>): readonly T[] {
  return 'items' in rows ? rows.items : rows;
}

export function isWhole(rows: Rows<unknown>): boolean {
  return !('items' in rows) || !hasNext(rows);
}

export function countRows(rows: Rows<unknown>): RowCount {
  const total = 'items' in rows && !isWhole(rows) ? rows.total : undefined;
  return { count: total ?? itemsOf(rows).length, isExact: isWhole(rows) || total !== undefined };
}

/** Call it in an injection context. */
export function countFormat(): (count: number) => string {
  const locale = intlLocale(inject(LOCALE_ID));
  return (count) => count.toLocaleString(locale);
}

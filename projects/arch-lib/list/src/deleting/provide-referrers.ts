import { InjectionToken, type Provider } from '@angular/core';
import type { Result } from 'arch-lib';
import type { Observable } from 'rxjs';
import type { Rows } from '../related/row-count';

type Reading<T> = Promise<Result<Rows<T>, unknown>> | Observable<Result<Rows<T>, unknown>>;

/** A field by which records refer to those of another feature. With no way to read, it is only named. */
export interface ReferringField<T> {
  /** The feature that it refers to. */
  readonly to: string;
  /** What to call one such record, and several: "order" and "orders". */
  readonly one: string;
  readonly many: string;
  /** The id, or the ids, that a row of the list has in this field. */
  ids?(record: T): unknown;
  /** Reads the records that refer to an id, or their first page. */
  readonly narrowed?: (id: never) => Reading<T>;
  /** Where the server cannot narrow the list: reads all records, or their first page. It needs `ids`. */
  readonly all?: () => Reading<T>;
}

/** The records of a feature, as those of others need to know them when they are deleted. */
export interface ReferringRecords<T> {
  readonly fields: readonly ReferringField<T>[];
  /** Has their lists and pages load again. */
  readonly refresh?: () => void;
}

export interface Referrer {
  readonly from: string;
  readonly to: readonly string[];
  readonly load: () => Promise<() => ReferringRecords<unknown>>;
}

export const REFERRERS = /* @__PURE__ */ new InjectionToken<readonly Referrer[]>('Referrers');

/**
 * Tells each `deleteCommand` of the features `to` that the records of `from` refer to theirs. The
 * function that `load` gives may inject.
 *
 * @example
 * provideReferrers('order', ['customer'], () => import('./order-referrers').then((m) => m.orderReferrers));
 */
export function provideReferrers(
  from: string,
  to: readonly string[],
  load: () => Promise<() => ReferringRecords<unknown>>,
): Provider {
  return { provide: REFERRERS, multi: true, useValue: { from, to, load } };
}

import { computed, type Signal } from '@angular/core';
import type { UrlTree } from '@angular/router';
import type { AsyncState, Failure, Task } from 'arch-lib';
import { INSPECT } from 'arch-lib/private';
import type { ListState } from '../state/list-state-types';

/** Where the rows on show are in their list. */
export interface PagePosition {
  /** Counts from 1. */
  readonly page: number;
  readonly pageSize: number;
  /** How many rows all pages hold together, if that is known. */
  readonly total: number | undefined;
  readonly hasMore: boolean;
}

/** One page of a list at a time. Its value is that page's rows. See `localPages` and `serverPages`. */
export interface NumberedPages<T, F = Failure> extends Omit<Task<readonly T[], F>, 'cancel'> {
  /** The rows, or none while there is no value. */
  readonly items: Signal<readonly T[]>;
  /** It is `undefined` while there is no value. */
  readonly position: Signal<PagePosition | undefined>;
  pageLink(page: number): UrlTree;
  /** Loads again, and keeps the rows meanwhile. */
  reload(): void;
}

export interface ShownPage<T> extends PagePosition {
  readonly items: readonly T[];
}

export function numberedPages<T, F>(
  source: { reload(): unknown },
  list: Pick<ListState, 'pageLink'>,
  shown: Signal<ShownPage<T> | undefined>,
  progress: () => Omit<AsyncState<unknown, F>, 'value'>,
): NumberedPages<T, F> {
  const value = computed(() => shown()?.items);
  const status = computed(() => progress().status);
  const failure = computed(() => progress().failure);
  const pages: NumberedPages<T, F> = {
    state: computed(
      () => ({ status: status(), value: value(), failure: failure() }) as AsyncState<T[], F>,
    ),
    status,
    value,
    failure,
    isLoading: computed(() => status() === 'loading'),
    items: computed(() => value() ?? []),
    position: computed(() => {
      const now = shown();
      return (
        now && { page: now.page, pageSize: now.pageSize, total: now.total, hasMore: now.hasMore }
      );
    }),
    pageLink: (page) => list.pageLink(page),
    reload: () => void source.reload(),
  };
  return Object.assign(pages, INSPECT in source && { [INSPECT]: source[INSPECT] });
}

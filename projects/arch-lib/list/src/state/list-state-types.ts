import type { Signal } from '@angular/core';
import type { UrlTree } from '@angular/router';
import type { OwnerOptions } from 'arch-lib';
import type { ParamType } from 'arch-lib/router';
import type { ListQuery, ListSort } from '../list-query';

export interface ListStateOptions<Key extends string, Filters> extends OwnerOptions {
  /** The keys that the list can be sorted by. */
  readonly sort?: readonly Key[];
  /** The order while the URL names none. */
  readonly defaultSort?: ListSort<NoInfer<Key>>;
  /** The type of each filter, as for a query param of `routePath`. */
  readonly filters?: Filters;
  /** How many milliseconds after the last key a search begins. The default is 300. */
  readonly debounce?: number;
  /** Goes before the name of each param, for a second list on one page. */
  readonly prefix?: string;
}

/** The values that a filter can have. Unlike a param's, they may be numbers. */
export type Choices = readonly (string | number)[];

export type FilterTypes = Readonly<Record<string, ParamType | Choices>>;

/** One filter of a list. It is off while its value is `undefined`. */
export interface ListFilter<T> {
  readonly value: Signal<T | undefined>;
  /** The values of a list of words or a boolean. Other types have none. */
  readonly options: readonly T[];
  set(value: T | null | undefined): void;
}

/** The search, order, filters and page of a list, as its URL has them. See `listState`. */
export interface ListState<Key extends string = string, Where = object> {
  /** The search that is in force. */
  readonly search: Signal<string>;
  /** What the search box shows, which is ahead of `search` while the user types. */
  readonly searchText: Signal<string>;
  readonly sort: Signal<ListSort<Key> | undefined>;
  readonly filters: { readonly [K in keyof Where]: ListFilter<Where[K]> };
  /** Counts from 1. It may be past the end of the list. */
  readonly page: Signal<number>;
  /** The search, order and filters together, for a repository. */
  readonly query: Signal<ListQuery<Key, Where, never>>;
  /** Whether a search or a filter is in force. */
  readonly isFiltered: Signal<boolean>;
  /** Searches after a pause in the typing, or `now`. It replaces the history entry. */
  setSearch(text: string, options?: { readonly now?: boolean }): void;
  setSort(sort: ListSort<Key> | undefined): void;
  /** Goes from ascending to descending, and then to the default order. */
  toggleSort(key: Key): void;
  setPage(page: number, options?: { readonly replaceUrl?: boolean }): void;
  pageLink(page: number): UrlTree;
  /** Ends the search and the filters, and keeps the order. */
  clear(): void;
}

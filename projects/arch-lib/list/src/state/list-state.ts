import { computed, inject, Injector, type Signal, untracked } from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import { LISTS, sameValue } from 'arch-lib/private';
import { type ParamValue, routePath } from 'arch-lib/router';
import type { ListQuery, ListSort } from '../list-query';
import { ListParams } from './list-params';
import type { FilterTypes, ListFilter, ListState, ListStateOptions } from './list-state-types';
import { SearchDraft } from './search-draft';

const DEBOUNCE_MILLISECONDS = 300;

/**
 * Keeps a list's search, order, filters and page in the URL: `?q=lamp&sort=-price&page=2&sold=true`.
 *
 * @example
 * readonly list = listState({ sort: ['name', 'price'], filters: { sold: 'boolean' } });
 */
export function listState<
  const Key extends string = never,
  const Filters extends FilterTypes = Record<never, never>,
>(
  options?: ListStateOptions<Key, Filters>,
): ListState<Key, { -readonly [K in keyof Filters]: ParamValue<Filters[K]> }>;
export function listState(options: ListStateOptions<string, FilterTypes> = {}): ListState {
  const { defaultSort, filters: types = {}, debounce = DEBOUNCE_MILLISECONDS } = options;
  const params = new ListParams(options.prefix ?? '', options.sort ?? [], types);
  const route = routePath('', { query: params.types }).signals(options);
  const injector = options.injector ?? inject(Injector);
  const { routeConfig } = injector.get(ActivatedRoute);
  if (routeConfig) injector.get(LISTS).routes.add(routeConfig);
  const read = <T>(name: string): T | undefined => route.query[name]() as T | undefined;
  /** Other rows, or another order, begin at the first page. */
  const change = (changes: Record<string, unknown>, replaceUrl = false): Promise<boolean> =>
    route.setQuery({ [params.page]: null, ...changes }, { replaceUrl });
  const toPage = (page: number): never => ({ [params.page]: page > 1 ? page : null }) as never;

  const searchInUrl = computed(() => read<string>(params.search) ?? '');
  const search = computed(() => searchInUrl().trim());
  const draft = new SearchDraft(
    searchInUrl,
    (text) => change({ [params.search]: text || null }, true),
    injector,
  );

  const sort = computed(() => read<ListSort>(params.sort) ?? defaultSort, { equal: sameValue });
  const setSort = (next: ListSort | undefined): void => {
    const wanted = next && { key: next.key, direction: next.direction };
    void change({ [params.sort]: sameValue(wanted, defaultSort) ? null : wanted });
  };

  const filters = Object.entries(types).map(([name, type]): [string, ListFilter<unknown>] => [
    name,
    {
      value: computed(() => unlessEmpty(read(params.filter(name)))),
      options: optionsOf(type),
      set: (value) => void change({ [params.filter(name)]: unlessEmpty(value) }),
    },
  ]);
  const query = queryOf(search, sort, filters);

  return {
    search,
    searchText: draft.text,
    sort,
    filters: Object.fromEntries(filters),
    page: computed(() => read<number>(params.page) ?? 1),
    query,
    isFiltered: computed(() => !!(query().search ?? query().where)),
    setSearch: (text, { now } = {}) => draft.type(text, now ? 0 : debounce),
    setSort,
    toggleSort: (key) => setSort(sortAfter(untracked(sort), key, defaultSort)),
    setPage: (page, how) => void route.setQuery(toPage(page), how),
    pageLink: (page) => route.queryLink(toPage(page)),
    clear() {
      draft.drop();
      const names = [params.search, ...filters.map(([name]) => params.filter(name))];
      void change(Object.fromEntries(names.map((name) => [name, null])));
    },
  };
}

/** It has only the keys that are in force, so that equal queries share an entry of the cache. */
function queryOf(
  search: Signal<string>,
  sort: Signal<ListSort | undefined>,
  filters: readonly [string, ListFilter<unknown>][],
): Signal<ListQuery<string, object, never>> {
  return computed(
    () => {
      const where = filters
        .map(([name, { value }]) => [name, value()] as const)
        .filter(([, value]) => value !== undefined);
      return {
        ...(search() && { search: search() }),
        ...(sort() && { sort: sort() }),
        ...(where.length > 0 && { where: Object.fromEntries(where) }),
      };
    },
    { equal: sameValue },
  );
}

function sortAfter(now: ListSort | undefined, key: string, usual?: ListSort): ListSort | undefined {
  if (now?.key !== key) return { key, direction: 'asc' };
  if (now.direction === 'asc') return { key, direction: 'desc' };
  return usual?.key === key ? { key, direction: 'asc' } : undefined;
}

function optionsOf(type: FilterTypes[string]): readonly unknown[] {
  if (type === 'boolean') return [true, false];
  return Array.isArray(type) ? type : [];
}

function unlessEmpty(value: unknown): unknown {
  return value === '' ? undefined : value;
}

import { computed, linkedSignal } from '@angular/core';
import {
  type Failure,
  type OwnerOptions,
  type Page,
  type PageRequest,
  query,
  type TaskPolicy,
  type TaskSource,
} from 'arch-lib';
import { hasNext, sameValue } from 'arch-lib/private';
import { FailureKindReader } from '../failure-kind-reader';
import type { ListQuery } from '../list-query';
import type { ListState } from '../state/list-state-types';
import { type NumberedPages, numberedPages, type ShownPage } from './numbered-pages';
import { type PageAnswer, PageSeek } from './page-seek';
import { checkPageSize } from './page-size';

export interface ServerPagesOptions<T, Filter, Cursor = string> extends OwnerOptions {
  /** How many rows the server puts on a page. */
  readonly pageSize: number;
  /** Policies, for every page. */
  readonly use?: readonly TaskPolicy<PageRequest<Filter, Cursor>, Page<T, Cursor>>[];
}

const NO_SUCH_PAGE: PageAnswer = { isEmpty: true, hasMore: false };

/**
 * Asks the server for the page, search, order and filters that a list's URL has. `filter` makes
 * the source's own filter from the list's query. While it gives `undefined`, nothing is loaded.
 *
 * @example
 * readonly products = serverPages(inject(ListProducts), this.list, { pageSize: 20 });
 */
export function serverPages<T, Key extends string, Where, Filter, Cursor = string, F = Failure>(
  source: TaskSource<PageRequest<Filter, Cursor>, Page<T, Cursor>, F>,
  list: ListState<Key, Where>,
  options: ServerPagesOptions<NoInfer<T>, NoInfer<Filter>, NoInfer<Cursor>> & {
    readonly filter: (wanted: ListQuery<Key, Where, never>) => NoInfer<Filter> | undefined;
  },
): NumberedPages<T, F | Failure>;
export function serverPages<T, Key extends string, Where, Cursor = string, F = Failure>(
  source: TaskSource<
    PageRequest<ListQuery<NoInfer<Key>, NoInfer<Where>, never>, Cursor>,
    Page<T, Cursor>,
    F
  >,
  list: ListState<Key, Where>,
  options: ServerPagesOptions<NoInfer<T>, NoInfer<ListQuery<Key, Where, never>>, NoInfer<Cursor>>,
): NumberedPages<T, F | Failure>;
export function serverPages<T, Filter>(
  source: TaskSource<PageRequest<Filter>, Page<T>, unknown>,
  list: ListState,
  options: ServerPagesOptions<T, Filter> & {
    readonly filter?: (wanted: ListQuery<string, object, never>) => Filter | undefined;
  },
): NumberedPages<T, unknown> {
  const { pageSize, use, injector, filter: toFilter = (wanted) => wanted as Filter } = options;
  if (typeof ngDevMode !== 'undefined' && ngDevMode) checkPageSize('serverPages', pageSize);

  const filter = computed(() => toFilter(list.query()), { equal: sameValue });
  const seek = linkedSignal({
    source: () => [list.page(), filter()] as const,
    computation: ([page]) => new PageSeek(page),
  });
  const page = computed(() => seek().page);

  const answerOf = (value: Page<T>): PageAnswer => ({
    isEmpty: !value.items.length,
    hasMore: hasNext(value),
    lastPage: value.total === undefined ? undefined : Math.ceil(value.total / pageSize),
  });
  const goOn = (answer: PageAnswer): void => {
    const next = seek().after(answer);
    if (next) seek.set(next);
    else if (page() !== list.page()) list.setPage(page(), { replaceUrl: true });
  };
  const kinds = new FailureKindReader();
  const isNotFound = (failure: unknown): boolean => kinds.of(failure) === 'notFound';
  const read = query(source, {
    input: () => {
      const wanted = filter();
      return wanted === undefined ? undefined : { page: page(), filter: wanted };
    },
    keepPrevious: true,
    use: [kinds.policy(), ...(use ?? [])],
    injector,
    onSuccess: (value) => goOn(answerOf(value)),
    onFailure: (failure) => isNotFound(failure) && goOn(NO_SUCH_PAGE),
  });

  /** The pages that are only asked for to find the last one are never shown. */
  const progress = computed((): ReturnType<typeof read.state> => {
    const state = read.state();
    const answer =
      state.status === 'success'
        ? answerOf(state.value)
        : isNotFound(state.failure) && NO_SUCH_PAGE;
    return answer && seek().after(answer) ? { status: 'loading', value: state.value } : state;
  });
  const shown = linkedSignal({
    source: () => ({ ...progress(), page: page() }),
    computation: ({ status, value, page }, previous): ShownPage<T> | undefined => {
      if (status !== 'success') return value && previous?.value;
      return { items: value.items, page, pageSize, total: value.total, hasMore: hasNext(value) };
    },
  });
  return numberedPages(read, list, shown, progress);
}

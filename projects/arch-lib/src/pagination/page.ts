import { hasNext } from 'arch-lib/private';

/** What a pager asks its source for. Use `page` or `cursor`, whichever the server takes. */
export interface PageRequest<Filter = void, Cursor = string> {
  /** Counts from 1. */
  readonly page: number;
  /** The previous page's `nextCursor`. The first page has none. */
  readonly cursor?: Cursor;
  readonly filter: Filter;
}

/** One page, which says whether another follows in one of two ways. */
export type Page<T, Cursor = string> = {
  readonly items: readonly T[];
  /** How many rows all pages hold together, if the server says. */
  readonly total?: number;
} & (
  | { readonly hasMore: boolean; readonly nextCursor?: Cursor | null }
  | { readonly hasMore?: boolean; readonly nextCursor: Cursor | null | undefined }
);

/** The request for the page after this one, if there is one. */
export function requestAfter<Filter, Cursor>(
  request: PageRequest<Filter, Cursor>,
  page: Page<unknown, Cursor>,
): PageRequest<Filter, Cursor> | undefined {
  if (!hasNext(page)) return undefined;
  return { ...request, page: request.page + 1, cursor: page.nextCursor ?? undefined };
}

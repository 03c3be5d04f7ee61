import type { HttpResponse } from '@angular/common/http';
import type { Page } from 'arch-lib';
import { type BodyPath, valueAt } from './body-path';
import { otherShape, where } from './reply-shape';

/**
 * Where the reply for a page holds its rows, and how it says that more follow.
 *
 * @example
 * const djangoRest: PageReplyOptions = { at: 'results', total: 'count', nextLink: 'next' };
 */
export interface PageReplyOptions {
  /** The path of the rows, unless the reply is the list itself. */
  readonly at?: BodyPath;
  /** How many rows a full page has. */
  readonly size?: number;
  readonly nextCursor?: BodyPath;
  readonly hasMore?: BodyPath;
  /** The path of something that is empty on the last page. */
  readonly nextLink?: BodyPath;
  /** The path of the number of all rows. */
  readonly total?: BodyPath;
  readonly totalHeader?: string;
}

/** All of a page but its rows, of which there were `count`. */
export function pageEnd(
  response: HttpResponse<unknown>,
  page: number,
  count: number,
  options: PageReplyOptions,
): Pick<Page<unknown>, 'total' | 'nextCursor'> & { hasMore: boolean } {
  const { body } = response;
  const total = totalOf(response, options);
  if (total && page === 1 && valueAt(body, options.at) === undefined) {
    throw otherShape(`a list${where(options.at)}`, body);
  }
  const counted = total === undefined ? {} : { total };
  if (options.nextCursor) {
    const nextCursor = valueAt(body, options.nextCursor) as string | null | undefined;
    return nextCursor ? { ...counted, nextCursor, hasMore: true } : { ...counted, hasMore: false };
  }
  const marker = options.hasMore ?? options.nextLink;
  const hasMore = marker ? Boolean(valueAt(body, marker)) : mayGoOn(page, count, options, total);
  return { ...counted, hasMore };
}

function totalOf(response: HttpResponse<unknown>, options: PageReplyOptions): number | undefined {
  const inBody = options.total && valueAt(response.body, options.total);
  const given = inBody ?? (options.totalHeader && response.headers.get(options.totalHeader));
  const total = typeof given === 'string' ? parseInt(given, 10) : given;
  return typeof total === 'number' && total >= 0 ? total : undefined;
}

function mayGoOn(page: number, count: number, { size }: PageReplyOptions, total?: number): boolean {
  if (count === 0) return false;
  if (total !== undefined) return page * (size ?? count) < total;
  return size === undefined || count === size;
}

import { code, key } from '../../../../code';
import { keysOf } from '../../model/endpoints';
import type { Feature } from '../../model/feature';
import { paramsOption, read, replyType, urlOf } from './http-call';

/** The request for one page, mapped to what `pager` expects. */
export function pageCall(feature: Feature): string {
  const { names, api } = feature;
  const { paging } = api;
  const endpoint = api.endpoints.getList;
  const { envelope } = endpoint;
  const { more, place, type } = continuation(feature);
  const places: [string[], string][] = [[keysOf(envelope), `${names.Entity}[]`]];
  if (place) places.push([keysOf(place), type]);
  const size = paging.sizeParam && `${key(paging.sizeParam)}: ${names.STEM}_PAGE_SIZE`;

  const toPage = envelope
    ? code`
        (reply) => {
          const items = ${read(envelope)} ?? [];
          return { items, ${more} };
        }
      `
    : `(items) => ({ items, ${more} })`;
  return code`
    this.http
      .get<${replyType(places)}>(${urlOf(feature, endpoint)}, { ${paramsOption(endpoint, position(feature), size)} })
      .pipe(map(${toPage}))
  `;
}

function position({ names, api: { paging } }: Feature): string {
  const param = key(paging.param);
  switch (paging.style) {
    case 'cursor':
      return `...(request.cursor ? { ${param}: request.cursor } : {})`;
    case 'offset':
      return `${param}: (request.page - 1) * ${names.STEM}_PAGE_SIZE`;
    case 'page':
      return `${param}: request.page${paging.firstPage === 0 ? ' - 1' : ''}`;
  }
}

/** How the reply tells whether more pages follow, and the place that it is read from. */
function continuation({ names, api: { paging } }: Feature): {
  more: string;
  place?: string | string[];
  type: string;
} {
  const { style, nextCursor, hasMore, total, sizeParam } = paging;
  if (style === 'cursor') {
    return {
      more: `nextCursor: ${read(nextCursor)} || undefined`,
      place: nextCursor,
      type: 'string | null',
    };
  }
  if (hasMore)
    return { more: `hasMore: ${read(hasMore)} ?? false`, place: hasMore, type: 'boolean' };
  if (total && sizeParam) {
    const more = `hasMore: request.page * ${names.STEM}_PAGE_SIZE < (${read(total)} ?? 0)`;
    return { more, place: total, type: 'number' };
  }
  return {
    more: `hasMore: items.length ${sizeParam ? `=== ${names.STEM}_PAGE_SIZE` : '> 0'}`,
    type: '',
  };
}

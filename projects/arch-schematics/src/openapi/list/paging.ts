import type { PagingSpec } from '../../spec/endpoint-schema';
import type { Operation } from '../description/operation';
import type { Parameter } from '../description/parameters';
import type { Schema } from '../description/schema';
import { plain } from '../spelling';

const usualSize = 20;
const parameterNames = {
  page: /^(page|pagenum(ber)?|pageno|pageindex|current(page)?)$/,
  offset: /^((page)?offset|skip(count)?|start(index|at)?|firstresult)$/,
  cursor: /^((page|next)?cursor|(page)?after|(page|next(page)?|continuation)token|marker)$/,
  pageSize: /^((page)?size|(items|results)?perpage|pagelen(gth)?)$/,
  limit: /^((page)?limit|count|top|take|rows|max(results?|resultcount|items|count)?)$/,
};
// The surer names come first: beside a `total`, a `count` is that of one page.
const replyNames = {
  nextCursor: [
    /^(next(page)?(cursor|token|marker)|endcursor|continuationtoken)$/,
    /^(cursor|after|next)$/,
  ],
  nextLink: [/^(hydra|odata)?next(page)?(link|url|uri)?$/],
  hasMore: [/^(hasmore(pages|items|results)?|hasnext(page)?|more)$/],
  total: [
    /^(hydra)?total(count|items?|itemcount|elements|results|records|rows|docs|size|entries)?$/,
    /^(odata)?count$/,
  ],
};

/** How a list is paged, judged by the usual names of its parameters and of its reply's keys. */
export function findPaging(operation: Operation): PagingSpec | undefined {
  const query = operation.parameters('query');
  const find = (role: keyof typeof parameterNames): Parameter | undefined =>
    query.find((parameter) => plays(parameter, role));
  const [page, cursor, pageSize, limit] = [
    find('page'),
    find('cursor'),
    find('pageSize'),
    find('limit'),
  ];
  // Beside `max`, `first` is where to start. Beside a cursor, it is how many to take.
  const first = query.find(({ name }) => plain(name) === 'first');
  const offset = find('offset') ?? (limit && first);
  const reply = operation.replies().find(Boolean);
  const sizing = (size: Parameter | undefined): Partial<PagingSpec> | undefined =>
    size && { sizeParam: size.name, size: sizeFor(size.schema) };
  const nextCursor = placeIn(reply, replyNames.nextCursor, isCursor);
  if (cursor && nextCursor)
    return {
      style: 'cursor',
      param: cursor.name,
      ...sizing(pageSize ?? limit ?? first),
      nextCursor,
    };
  if (page) {
    const ending = endingOf(operation);
    const firstPage = startsAtZero(page, ending) ? { firstPage: 0 as const } : undefined;
    return {
      style: 'page',
      param: page.name,
      ...firstPage,
      ...sizing(pageSize ?? limit),
      ...ending,
    };
  }
  // Laravel's paginator always reads `page`, and its descriptions often leave that out.
  if (!offset && placeIn(reply, [/^currentpage$/], (_, place) => place.at(-1) === 'current_page'))
    return { style: 'page', param: 'page', ...sizing(pageSize ?? limit), ...endingOf(operation) };
  const size = sizing(limit ?? pageSize);
  return offset && size && { style: 'offset', param: offset.name, ...size, ...endingOf(operation) };
}

export function isPagingParameter(parameter: Parameter): boolean {
  const kinds = Object.keys(parameterNames) as (keyof typeof parameterNames)[];
  return kinds.some((kind) => plays(parameter, kind)) || plain(parameter.name) === 'first';
}

/** What suggests that a list is paged: a parameter, a header, or a key of its reply. */
export function signsOfPaging(operation: Operation): string[] {
  const reply = operation.replies().find(Boolean);
  const { nextCursor, nextLink, hasMore } = replyNames;
  const patterns = [
    ...nextCursor,
    ...nextLink,
    ...hasMore,
    /^(total|last|current)pages?$|^pagination$/,
  ];
  const isSign = (parameter: Parameter): boolean =>
    isPagingParameter(parameter) ||
    /^pag(e|ing|ination)|cursor|^startingafter$/.test(plain(parameter.name));
  return [
    ...operation
      .parameters('query')
      .filter(isSign)
      .map(({ name }) => name),
    ...operation.replyHeaders().filter((name) => /^link$|page/i.test(name)),
    ...[placeIn(reply, patterns, () => true)?.join('.') ?? []].flat(),
  ];
}

function plays({ name, schema }: Parameter, role: keyof typeof parameterNames): boolean {
  const bare = plain(name).replace(/^(pagination|paging|pageable|pagerequest)(?=.)/, '');
  const isDate = /^date/.test(String(schema.keyword('format')));
  const isOther = isDate || ['boolean', 'array', 'object'].includes(schema.type ?? '');
  return !isOther && parameterNames[role].test(bare);
}

/** What tells that a page is the last. */
function endingOf(operation: Operation): Partial<PagingSpec> {
  const reply = operation.replies().find(Boolean);
  const isCount = ({ type }: Schema): boolean => type === 'integer' || type === 'number';
  const lists = reply?.propertyNames.filter((key) => reply.property(key)?.type === 'array') ?? [];
  const named = lists.map((key) => new RegExp(`^(total${plain(key)}|${plain(key)}(count|total))$`));
  const total = placeIn(reply, [...replyNames.total, ...named], isCount);
  const totalHeader = operation
    .replyHeaders()
    .find((name) => /^x?(pagination)?total(count|items)?$/.test(plain(name)));
  const hasMore = placeIn(reply, replyNames.hasMore, ({ type }) => type === 'boolean');
  const nextLink = placeIn(reply, replyNames.nextLink, ({ type }) => type !== 'boolean');
  return {
    ...(total ? { total } : totalHeader && { totalHeader }),
    ...(hasMore ? { hasMore } : nextLink && { nextLink }),
  };
}

function startsAtZero(
  { name, schema, description, ...page }: Parameter,
  { total }: Partial<PagingSpec>,
): boolean {
  const told =
    /\b(?:(zero|0|one|1)[- ](?:based|indexed)|start(?:s|ing)? (?:at|from|with) (zero|0|one|1))\b/i.exec(
      description,
    );
  const start = told ? (told[1] ?? told[2]) : (page.default ?? schema.keyword('minimum'));
  if (typeof start === 'string' || typeof start === 'number')
    return /^(0|zero)$/i.test(String(start));
  // Spring, whose word "totalElements" is, counts from 0.
  return total?.at(-1) === 'totalElements' || plain(name) === 'pageindex';
}

function isCursor(schema: Schema, place: readonly string[]): boolean {
  const isLink =
    /^[ui]r[il]/.test(String(schema.keyword('format'))) ||
    place.some((key) => plain(key) === 'links');
  return schema.type === 'string' && !isLink;
}

function sizeFor(schema: Schema): number {
  const number = (value: unknown, otherwise: number): number =>
    Number.isInteger(Number(value)) && Number(value) > 0 ? Number(value) : otherwise;
  const allowed = schema.values;
  if (allowed && !allowed.includes(usualSize)) return number(allowed[0], usualSize);
  return Math.max(
    number(schema.keyword('minimum'), 1),
    Math.min(usualSize, number(schema.keyword('maximum'), usualSize)),
  );
}

/** Where a reply holds a value of one of these names. */
function placeIn(
  reply: Schema | undefined,
  patterns: readonly RegExp[],
  fits: (schema: Schema, place: readonly string[]) => boolean,
): string[] | undefined {
  const places = placesIn(reply, []);
  return patterns
    .map((pattern) =>
      places.find(
        ({ place, schema }) => pattern.test(plain(place[place.length - 1])) && fits(schema, place),
      ),
    )
    .find(Boolean)?.place;
}

/** The values that are about the list: those beside it, and those in an object such as `meta`. */
function placesIn(
  owner: Schema | undefined,
  within: string[],
): { place: string[]; schema: Schema }[] {
  if (!owner || within.length === 3) return [];
  const own = owner.propertyNames.flatMap((key) => {
    const schema = owner.property(key);
    return schema ? { place: [...within, key], schema } : [];
  });
  const holders = own.filter(({ place }) =>
    /meta|pag|links|view|cursor|info|^(data|results?|payload|response)$/.test(
      plain(place[within.length]),
    ),
  );
  return [...own, ...holders.flatMap(({ place, schema }) => placesIn(schema, place))];
}

import type { PagingSpec } from '../spec/endpoint-schema';
import { plain } from './envelope';
import type { Operation, Parameter } from './operation';
import type { Schema } from './schema';

const usualSize = 20;
const parameterNames = {
  page: /^(page|pagenum(ber)?|pageno|pageindex)$/,
  offset: /^((page)?offset|skip|start(index|at)?)$/,
  cursor: /^((page|next)?cursor|(page)?after|(page|next|continuation)token)$/,
  size: /^((page)?limit|(page)?size|perpage|count|top|take|first|maxresults)$/,
};
const replyNames = {
  nextCursor: /^(next(page)?(cursor|token)|endcursor|continuationtoken|cursor|after|next)$/,
  hasMore: /^(hasmore|hasnext(page)?|more)$/,
  total: /^(total(count|items|elements|results|records)?)$/,
};

/** How a list is paged, judged by the usual names of its parameters and of its reply's keys. */
export function findPaging(operation: Operation): PagingSpec | undefined {
  const query = operation.parameters('query');
  const reply = operation.replies().find(Boolean);
  const find = (role: keyof typeof parameterNames): Parameter | undefined =>
    query.find(({ name }) => parameterNames[role].test(plain(name)));
  const [page, offset, cursor, size] = [find('page'), find('offset'), find('cursor'), find('size')];

  const sizing = size && { sizeParam: size.name, size: sizeFor(size.schema) };
  const hasMore = placeIn(reply, replyNames.hasMore, 'boolean', true);
  const total = placeIn(reply, replyNames.total, 'integer', true);
  const ending = hasMore ? { hasMore } : total && { total };
  const nextCursor = placeIn(reply, replyNames.nextCursor, 'string', false);

  if (cursor && nextCursor) return { style: 'cursor', param: cursor.name, ...sizing, nextCursor };
  if (page) {
    const fromZero = (page.schema.keyword('default') ?? page.schema.keyword('minimum')) === 0;
    return {
      style: 'page',
      param: page.name,
      ...(fromZero && { firstPage: 0 }),
      ...sizing,
      ...ending,
    };
  }
  return offset && sizing && { style: 'offset', param: offset.name, ...sizing, ...ending };
}

export function isPagingParameter({ name }: Parameter): boolean {
  return Object.values(parameterNames).some((pattern) => pattern.test(plain(name)));
}

function sizeFor(schema: Schema): number {
  const number = (value: unknown, otherwise: number): number =>
    Number.isInteger(value) && Number(value) > 0 ? Number(value) : otherwise;
  const allowed = schema.values;
  if (allowed && !allowed.includes(usualSize)) return number(allowed[0], usualSize);
  return Math.max(
    number(schema.keyword('minimum'), 1),
    Math.min(usualSize, number(schema.keyword('maximum'), usualSize)),
  );
}

/** Where a reply holds such a value. One that decides when the list ends must always be there. */
function placeIn(
  schema: Schema | undefined,
  pattern: RegExp,
  type: string,
  required: boolean,
  depth = 0,
): string[] | undefined {
  if (!schema || depth === 3) return undefined;
  for (const key of schema.propertyNames.filter((name) => !required || schema.requires(name))) {
    const property = schema.property(key);
    const isLink = /^ur[il]/.test(String(property?.keyword('format'))) || plain(key) === 'links';
    if (isLink) continue;
    if (property?.type === type && pattern.test(plain(key))) return [key];
    const inner = placeIn(property, pattern, type, required, depth + 1);
    if (inner) return [key, ...inner];
  }
  return undefined;
}

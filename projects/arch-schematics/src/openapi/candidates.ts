import { wordsOf } from '../naming';
import type { Endpoints, EndpointSpec } from '../spec/endpoint-schema';
import { printable } from './description';
import { entityIn, listIn, names } from './envelope';
import type { Operation } from './operation';
import { findPaging, isPagingParameter } from './paging';

export type Role = keyof Endpoints;
export const roles: readonly Role[] = ['getList', 'get', 'create', 'update', 'delete'];

const roleWords: Record<Role, RegExp> = {
  getList: /^(list|get|find|search|fetch|index|all|query)$/,
  get: /^(get|find|fetch|read|show|retrieve)$/,
  create: /^(create|add|new|post|place|store|insert)$/,
  update: /^(update|edit|put|patch|replace|modify)$/,
  delete: /^(delete|remove|destroy)$/,
};
const filler = /^(a|all|an|by|id|one|controller|partial)$/;

/** The role that an operation's verb and path suit. */
export function roleOf({ verb, idParameter, id = '', segments }: Operation): Role {
  if (verb === 'GET') return idParameter ? 'get' : 'getList';
  if (verb === 'DELETE') return 'delete';
  const saysUpdate = wordsOf(`${id} ${segments.at(-1)}`).includes('update');
  return verb === 'POST' && !idParameter && !saysUpdate ? 'create' : 'update';
}

/** What follows the resource's name in the path, or nothing if the path does not name it. */
export function tailOf({ segments }: Operation, resource: string): readonly string[] | undefined {
  const index = segments.findLastIndex(
    (segment) => !segment.includes('{') && names(segment.replace(/\.json$/, ''), resource),
  );
  return index < 0 ? undefined : segments.slice(index + 1);
}

export function isTagged({ tags }: Operation, resource: string): boolean {
  return tags.some((tag) => names(tag, resource));
}

/** Whether the operation's id says just the role and the resource: `listPets`, `pets_retrieve`. */
export function isNamedFor(operation: Operation, resource: string): boolean {
  const words = wordsOf(operation.id ?? '').filter((word) => !filler.test(word));
  const says = (word: string, rest: string[]): boolean =>
    names(rest.join(' '), resource) && roleWords[roleOf(operation)].test(word);
  return (
    words.length > 1 &&
    (says(words[0], words.slice(1)) || says(words[words.length - 1], words.slice(0, -1)))
  );
}

/** How surely the operation plays its role for the resource. 0 is not at all. */
export function scoreOf(operation: Operation, resource: string, byTagAlone: boolean): number {
  const role = roleOf(operation);
  const tail = tailOf(operation, resource);
  const extra = operation.idParameter ? tail?.slice(0, -1) : tail;
  const [firstWord] = wordsOf(extra?.[0] ?? '');
  const isAction =
    extra?.length === 1 && !extra[0].includes('{') && roleWords[role].test(firstWord ?? '');

  let score = 0;
  if (extra?.length === 0) score = 1000;
  else if (isNamedFor(operation, resource)) score = 800;
  else if (isAction) score = 600;
  else if (byTagAlone && isTagged(operation, resource))
    score = 400 - 20 * Math.min(operation.segments.length, 9);
  if (score === 0) return 0;

  if (operation.parentPath) score -= 100;
  if (operation.deprecated) score -= 50;
  // PUT can clear a field, which PATCH often cannot; an id in the path is plainer than one in the body.
  if (role === 'update')
    score += (operation.idParameter ? 4 : 0) + ({ PUT: 2, PATCH: 1 }[operation.verb] ?? 0);
  if (
    role === 'getList' &&
    isAction &&
    filtersOf(operation).every(({ value }) => value !== undefined)
  )
    score += 1;
  return score;
}

/** Why the generated repository could not call the operation in this role, if so. */
export function obstacleTo(operation: Operation, role: Role, resource: string): string | undefined {
  const reply = (): ReturnType<Operation['replies']>[number] => operation.replies().find(Boolean);
  const verbs = {
    getList: /GET/,
    get: /GET/,
    create: /POST|PUT/,
    update: /PUT|PATCH|POST/,
    delete: /DELETE/,
  };
  if (!verbs[role].test(operation.verb)) return `${role} cannot use ${operation.verb}`;
  const hasId = operation.idParameter !== undefined;
  if (!hasId && (role === 'get' || role === 'delete')) return 'its path does not end in an id';
  if (hasId && (role === 'getList' || role === 'create')) return 'its path needs an id';
  if (role === 'getList' && !listIn(reply(), resource))
    return 'it does not reply with a JSON list of objects';
  if (role === 'get' && !entityIn(reply(), resource))
    return 'it does not reply with a JSON object that has properties';
  if (
    (role === 'create' || role === 'update') &&
    !entityIn(operation.request()?.schema, resource)
  ) {
    return 'it does not take a JSON object that has properties';
  }
  const unknown = filtersOf(operation).find(
    ({ required, value }) => required && value === undefined,
  );
  return (
    unknown &&
    printable(`its query parameter "${unknown.name}" is required and has no default or example`)
  );
}

/** The query parameters to send with every call. A search such as `/pets/findByStatus` gets its defaults. */
export function fixedQuery(operation: Operation, resource: string): EndpointSpec['query'] {
  const isSearch = roleOf(operation) === 'getList' && Boolean(tailOf(operation, resource)?.length);
  const fixed = filtersOf(operation).flatMap(({ name, required, value }) =>
    (required || isSearch) && value !== undefined ? [[name, value] as const] : [],
  );
  return fixed.length ? Object.fromEntries(fixed) : undefined;
}

type QueryValue = string | number | boolean;

function filtersOf(
  operation: Operation,
): { name: string; required: boolean; value?: QueryValue }[] {
  const paging = roleOf(operation) === 'getList' ? findPaging(operation) : undefined;
  return operation
    .parameters('query')
    .filter(({ name }) => name !== paging?.param && name !== paging?.sizeParam)
    .filter((parameter) => parameter.required || !isPagingParameter(parameter))
    .map(({ name, required, schema }) => {
      const guesses = required
        ? [schema.values?.[0], schema.child('items')?.values?.[0], schema.keyword('example')]
        : [];
      const value = [schema.keyword('default'), ...guesses].find((guess): guess is QueryValue =>
        ['string', 'number', 'boolean'].includes(typeof guess),
      );
      return { name, required, value };
    });
}

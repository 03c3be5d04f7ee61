import { lettersOf, wordsOf } from '../../naming';
import type { Endpoints } from '../../spec/endpoint-schema';
import { printable } from '../description/node';
import type { Operation } from '../description/operation';
import { names, plain } from '../spelling';
import { entityIn, listsIn } from './envelope';
import { unmetParameters } from './fixed-query';

export type Role = keyof Endpoints;
export const roles: readonly Role[] = ['getList', 'get', 'create', 'update', 'delete'];

export const notPlain = 'it is not a plain list, get, create, update or delete';

const roleWords: Record<Role, RegExp> = {
  getList: /^(list|get|find|search|fetch|index|all|query)$/,
  get: /^(get|find|fetch|read|show|retrieve)$/,
  create: /^(create|add|new|post|place|store|insert)$/,
  update: /^(update|edit|put|patch|replace|modify)$/,
  delete: /^(delete|remove|destroy)$/,
};
const verbs: Record<Role, RegExp> = {
  getList: /GET/,
  get: /GET/,
  create: /POST|PUT/,
  update: /PUT|PATCH|POST/,
  delete: /DELETE/,
};
const filler = /^(a|all|an|by|id|one|controller|partial)$/;

/** The role that an operation's verb and path suit. */
export function roleOf({ verb, idParameter, id = '', segments }: Operation): Role {
  if (verb === 'GET') return idParameter ? 'get' : 'getList';
  if (verb === 'DELETE') return 'delete';
  const saysUpdate = wordsOf(`${id} ${segments.at(-1)}`).includes('update');
  return verb === 'POST' && !idParameter && !saysUpdate ? 'create' : 'update';
}

/** The segments of the path, less the id at its end. */
export function collectionOf({ segments, idParameter }: Operation): readonly string[] {
  return idParameter ? segments.slice(0, -1) : segments;
}

/** What follows the resource's name in the path, less the id, or nothing if the path does not name it. */
export function tailOf(operation: Operation, resource: string): readonly string[] | undefined {
  const segments = collectionOf(operation);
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

/** Whether a segment only says the operation's role, as in `/pets/findByStatus` and `/deletePet`. */
export function isAction(segment: string, operation: Operation, resource: string): boolean {
  const [first = '', ...rest] = wordsOf(segment);
  const object = rest.filter((word) => !filler.test(word)).join(' ');
  // `/pets/removeTag/{id}` deletes no pet.
  const isPlain = operation.verb === 'GET' || !lettersOf(object) || names(object, resource);
  return !segment.includes('{') && roleWords[roleOf(operation)].test(first) && isPlain;
}

/** How surely the operation plays its role for the resource. 0 is not at all. */
export function scoreOf(operation: Operation, resource: string, byTagAlone: boolean): number {
  const role = roleOf(operation);
  const tail = tailOf(operation, resource);

  let score = 0;
  if (tail?.length === 0) score = 1000;
  else if (isNamedFor(operation, resource)) score = 800;
  else if (tail?.length === 1 && isAction(tail[0], operation, resource)) score = 600;
  else if (byTagAlone && isTagged(operation, resource)) score = 400;
  if (score === 0) return 0;

  if (operation.deprecated) score -= 50;
  // PUT can clear a field, which PATCH often cannot; an id in the path is plainer than one in the body.
  if (role === 'update')
    score += (operation.idParameter ? 4 : 0) + ({ PUT: 2, PATCH: 1 }[operation.verb] ?? 0);
  if (role === 'getList' && tail?.length && unmetParameters(operation, true).length === 0)
    score += 1;
  return score;
}

/** Why the generated repository could not call the operation in this role, if so. */
export function obstacleTo(operation: Operation, role: Role, resource: string): string | undefined {
  const reply = (): ReturnType<Operation['replies']>[number] => operation.replies().find(Boolean);
  if (!verbs[role].test(operation.verb)) return `${role} cannot use ${operation.verb}`;
  const hasId = operation.idParameter !== undefined;
  if (!hasId && (role === 'get' || role === 'delete')) return 'its path does not end in an id';
  if (hasId && (role === 'getList' || role === 'create')) return 'its path needs an id';
  if (role === 'getList' && listsIn(reply()).length === 0)
    return 'it does not reply with a JSON list of objects';
  if (role === 'get' && !entityIn(reply(), resource, 'reply'))
    return 'it does not reply with a JSON object that has properties';
  if (role === 'create' || role === 'update') {
    const request = entityIn(operation.request()?.schema, resource, 'request');
    if (!request) return 'it does not take a JSON object that has properties';
    const mayBeId = (key: string): boolean => /(id|key|code|slug|name|handle)$/.test(plain(key));
    if (role === 'update' && !hasId && !request.schema.propertyNames.some(mayBeId))
      return 'neither its path nor its body has the id';
  }
  // The route gives the values that a list needs, unless that list is a search.
  if (role === 'getList' && !tailOf(operation, resource)?.length) {
    const unroutable = unmetParameters(operation).find(({ schema }) =>
      schema.types.some((type) => !['string', 'integer', 'number'].includes(type)),
    );
    return unroutable && lacksValue(unroutable.name);
  }
  const [unmet] = unmetParameters(operation);
  return unmet && lacksValue(unmet.name);
}

function lacksValue(name: string): string {
  return printable(`its query parameter "${name}" is required and has no default or example`);
}

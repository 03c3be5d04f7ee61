import type { Endpoints, EndpointSpec } from '../spec/endpoint-schema';
import { fixedQuery, type Role } from './candidates';
import type { Choice, Chosen } from './choose';
import type { Node } from './description';
import { entityIn, listIn, type Payload } from './envelope';
import type { Operation } from './operation';
import { findPaging } from './paging';

/** The entity in an operation's reply. For a write, only if every successful reply has one. */
export function replyOf(
  operation: Operation | undefined,
  role: Role,
  resource: string,
): Payload | undefined {
  const replies = operation?.replies() ?? [];
  if ((role === 'create' || role === 'update') && replies.includes(undefined)) return undefined;
  return (role === 'getList' ? listIn : entityIn)(replies.find(Boolean), resource);
}

export function requestOf(operation: Operation | undefined, resource: string): Payload | undefined {
  return entityIn(operation?.request()?.schema, resource);
}

/**
 * The path that all operations start with, if it has parameters. These can only be filled in as
 * part of the base URL, so an operation under another parent is left out.
 */
export function settleParent({ chosen, leftOut }: Choice): string {
  const parents = Object.values(chosen).map(({ parentPath }) => parentPath);
  const parent = parents.includes('') ? '' : parents[0];
  for (const [role, operation] of Object.entries(chosen)) {
    if (operation.parentPath === parent) continue;
    leftOut.set(operation, 'its path has a parameter that the other operations do not share');
    delete chosen[role as Role];
  }
  return parent;
}

/** The path of the server, with its variables at their defaults. */
export function serverPath(root: Node, chosen: Chosen): string {
  const server = Object.values(chosen)[0].server ?? root.at('servers').at('0');
  const url = (server.at('url').text ?? '').replace(/\{([^{}]*)\}/g, (_, name: string) => {
    const { value } = server.at('variables').at(name).at('default');
    return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
  });
  const path = url.replace(/^([a-z][a-z\d+.-]*:)?\/\/[^/]*/i, '').replace(/[?#].*/s, '');
  // A path that starts with two slashes, of either kind, would name a host.
  return `/${path.replace(/^[\s./\\]+/, '')}`.replace(/\/+$/, '');
}

/** `entityKeys` are those that a reply must have to count as the entity. */
export function toEndpoints(
  chosen: Chosen,
  resource: string,
  entityKeys: readonly string[],
): Endpoints {
  const entries = Object.entries(chosen).map(([key, operation]) => {
    const role = key as Role;
    const { path, parentPath, idParameter } = operation;
    const own = path.slice(parentPath.length).replace(/^\/[\s/\\]+/, '/');
    const reply = role === 'delete' ? undefined : replyOf(operation, role, resource);
    const endpoint = {
      path: idParameter ? own.replace(`{${idParameter}}`, '{id}') : own,
      query: fixedQuery(operation, resource),
      envelope: place(reply),
    };
    if (role === 'getList') return [role, { ...endpoint, paging: findPaging(operation) }];
    if (role === 'get' || role === 'delete') return [role, endpoint];

    const isEntity = entityKeys.every((name) => reply?.schema.propertyNames.includes(name));
    const mediaType = operation.request()?.mediaType;
    const write = {
      verb: operation.verb,
      ...endpoint,
      contentType: /^(application\/json\b|.*\*)/.test(mediaType ?? '') ? undefined : mediaType,
      requestEnvelope: place(requestOf(operation, resource)),
      ...(!isEntity && { envelope: undefined, reply: 'none' }),
    };
    return [role, write];
  });
  return Object.fromEntries(entries) as Endpoints;
}

function place(payload: Payload | undefined): EndpointSpec['envelope'] {
  const keys = payload?.envelope ?? [];
  return keys.length > 1 ? [...keys] : keys[0];
}

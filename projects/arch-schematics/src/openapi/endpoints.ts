import type { Endpoints, EndpointSpec } from '../spec/endpoint-schema';
import type { FieldSpec } from '../spec/field-schema';
import type { Operation } from './description/operation';
import { listRequest } from './list/list-request';
import { type Role, tailOf } from './operations/candidates';
import type { Payload } from './operations/envelope';
import { fixedQuery } from './operations/fixed-query';
import { replyOf, requestOf, type Resource } from './resource';

/** The path of the resource's server. Its host is never used. */
export function serverPath({ chosen }: Resource): string {
  const url = Object.values(chosen)[0].serverUrl.trim();
  const path = url.replace(/^([a-z][a-z\d+.-]*:)?\/\/[^/]*/i, '').replace(/[?#].*/s, '');
  // A path that starts with two slashes, of either kind, would name a host.
  return `/${path.replace(/^[\s./\\]+/, '')}`.replace(/\/+$/, '');
}

export function toEndpoints(resource: Resource, fields: readonly FieldSpec[]): Endpoints {
  const entries = (Object.entries(resource.chosen) as [Role, Operation][]).map(
    ([role, operation]) => {
      const isSearch = role === 'getList' && Boolean(tailOf(operation, resource.name)?.length);
      const call = {
        path: pathOf(operation, role, resource),
        query: fixedQuery(operation, isSearch),
      };
      if (role === 'delete') return [role, call];
      if (role === 'getList')
        return [
          role,
          { ...call, envelope: place(resource.list), ...listRequest(operation, resource, fields) },
        ];
      const reply = replyOf(operation, resource.name);
      if (role === 'get') return [role, { ...call, envelope: place(reply) }];

      const mediaType = operation.request()?.mediaType;
      const write = {
        verb: operation.verb,
        ...call,
        contentType: /^(application\/json\b|.*\*)/i.test(mediaType ?? '') ? undefined : mediaType,
        requestEnvelope: place(requestOf(operation, resource.name)),
        always: role === 'update' ? alwaysPatched(operation, resource, fields) : undefined,
        ...(isEntity(reply, resource, fields) ? { envelope: place(reply) } : { reply: 'none' }),
      };
      return [role, write];
    },
  );
  return Object.fromEntries(entries) as Endpoints;
}

/** The fields that a PATCH requires. A form requires more: all that a record must have. */
function alwaysPatched(
  { verb }: Operation,
  { views }: Resource,
  fields: readonly FieldSpec[],
): string[] | undefined {
  if (verb !== 'PATCH') return undefined;
  return fields.map(({ name }) => name).filter((name) => views.update?.requires(name));
}

/** The path with `{id}` for the id, and the name of its field for each parent. */
function pathOf(operation: Operation, role: Role, { parents, fixedParent }: Resource): string {
  const { path, parentPath, idParameter } = operation;
  const own = parents.filter(
    ({ place }) => place === 'path' || (place === 'create' && role === 'create'),
  );
  let index = 0;
  const start = fixedParent
    ? ''
    : parentPath.replace(/\{[^{}]+\}/g, () => `{${own[index++].field}}`);
  const rest = path.slice(parentPath.length);
  return (start + (idParameter ? rest.replace(`{${idParameter}}`, '{id}') : rest)).replace(
    /^\/[\s/\\]+/,
    '/',
  );
}

/** Whether a write's reply has the id, and all else that an entity must have. */
function isEntity(
  reply: Payload | undefined,
  { id, entity }: Resource,
  fields: readonly FieldSpec[],
): boolean {
  const keyOf = ({ name, readFrom }: FieldSpec): string => [readFrom ?? name].flat()[0];
  const holds = (field: FieldSpec): boolean =>
    reply?.schema.propertyNames.includes(keyOf(field)) ?? false;
  const others = fields.filter(
    (field) => field.name !== id.name && entity.property(keyOf(field)) && !field.writeOnly,
  );
  return (
    fields.some((field) => field.name === id.name && holds(field)) &&
    others.every((field) => field.optional === true || holds(field)) &&
    (others.length === 0 || others.some(holds))
  );
}

function place(payload: Payload | undefined): EndpointSpec['envelope'] {
  const keys = payload?.envelope ?? [];
  return keys.length > 1 ? [...keys] : keys[0];
}

import { kebab, parseName, pascal, plural } from '../naming';
import { formatPath, validate } from '../options';
import { type FeatureSpec, featureSpecSchema } from '../spec/feature-spec';
import type { Method } from '../spec/operation-kinds';
import type { FieldSpec } from '../spec/field-schema';
import type { Api } from './api';
import { printable } from './description/node';
import { serverPath, toEndpoints } from './endpoints';
import { entityFields } from './fields/entity-fields';
import { Relations } from './fields/relations';
import { Shapes } from './fields/shapes';
import type { ValueContext } from './fields/value';
import { type Role, roles } from './operations/candidates';
import type { Resource } from './resource';

export interface SpecRequest {
  readonly name: string;
  readonly methods?: readonly Method[];
  readonly api?: string;
  /** Given either way, it leaves no room for numbered pages. */
  readonly paginate?: boolean;
}

export interface Converted {
  readonly resource: Resource;
  readonly spec: FeatureSpec;
  /** The fields whose type in replies does not fit requests. */
  readonly stuck: readonly string[];
}

export function toSpec(
  api: Api,
  resource: Resource,
  request: SpecRequest,
  featureFor: ValueContext['featureFor'],
  shapes = new Shapes(),
): Converted {
  const relations = new Relations(api, resource);
  const { fields, stuck } = entityFields(resource, {
    shapes,
    relations,
    featureFor,
    owner: pascal(resource.name),
  });
  const endpoints = toEndpoints(resource, fields);
  const paging = endpoints.getList?.paging;
  // Without a parameter for their size, the number of pages cannot be told from the total.
  const isCountable =
    paging?.sizeParam && paging.style !== 'cursor' && (paging.total ?? paging.totalHeader);
  const spec = {
    version: 1,
    name: request.name,
    api: request.api ?? serverPath(resource),
    route: routeOf(request.name, resource, fields),
    methods: (request.methods ?? roles).filter((method) => resource.chosen[roleFor(method)]),
    numberedPages: isCountable && request.paginate === undefined ? true : undefined,
    idName: resource.id.name,
    fields,
    shapes: shapes.all(),
    endpoints,
  };
  const placeOf = (at: readonly PropertyKey[]): string => {
    const [section, index, ...rest] = at;
    const place =
      section === 'fields' && typeof index === 'number' ? [fields[index].name, ...rest] : at;
    return `${api.path}, as a feature spec (${printable(formatPath(place))})`;
  };
  // Through JSON, which drops the keys that are undefined.
  return {
    resource,
    stuck,
    spec: validate(featureSpecSchema, JSON.parse(JSON.stringify(spec)), placeOf),
  };
}

export function roleFor(method: Method): Role {
  return method === 'watch' ? 'get' : method === 'watchList' ? 'getList' : method;
}

/** A route like the API's path, unless the feature's place is under the pages of its one parent. */
function routeOf(
  feature: string,
  { parents }: Resource,
  fields: readonly FieldSpec[],
): string | undefined {
  const routed = parents.filter(({ place }) => place !== 'create');
  const isRef = fields.some(({ fromRoute, type }) => fromRoute && type === 'ref');
  if (routed.length === 0 || (routed.length === 1 && isRef)) return undefined;
  const { folders, name } = parseName(feature);
  const above = routed.flatMap(({ owner, field, place }) =>
    [kebab(place === 'query' ? plural(owner) : owner) || [], `:${field}`].flat(),
  );
  return [...folders, ...above, kebab(plural(name))].join('/');
}

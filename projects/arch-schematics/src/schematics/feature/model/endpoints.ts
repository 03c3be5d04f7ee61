import { key } from '../../../code';
import type { EndpointSpec, PagingSpec } from '../../../spec/endpoint-schema';
import type { FeatureSpec } from '../../../spec/feature-spec';
import { type Method, methods, operationKind, polledBy } from '../../../spec/operation-kinds';
import type { Entity } from './fields';
import { type ListRequest, resolveListRequest } from './list-request';

export type Endpoint = Omit<EndpointSpec, 'verb'> & {
  readonly path: string;
  readonly verb: string;
};

/** The feature's HTTP API, with plain REST filled in wherever the spec is silent. */
export interface Api {
  /** It ends before the first parent, which is then in each endpoint's path as `{name}`. */
  readonly baseUrl: string;
  readonly endpoints: Readonly<Record<Method, Endpoint>>;
  readonly paging: PagingSpec & { readonly size: number };
  /** Whether a page is known to hold `paging.size` rows. */
  readonly knowsPageSize: boolean;
  /** Whether the spec leaves the paging parameters to the defaults. */
  readonly speaksJsonServer: boolean;
  readonly list: ListRequest;
  readonly idInUpdateBody: boolean;
  /** The names of the fields that a PATCH requires. */
  readonly requiredInPatch: readonly string[];
}

/** json-server's parameters, so that a first try against it works. */
const defaultPaging: PagingSpec = {
  style: 'page',
  param: '_page',
  sizeParam: '_limit',
  totalHeader: 'X-Total-Count',
};

export function resolveApi(spec: FeatureSpec, entity: Entity, defaultUrl: string): Api {
  const { endpoints: given = {}, idName = 'id' } = spec;
  const [url, search = ''] = (spec.api ?? defaultUrl).split(/\?(.*)/s);
  const [base, throughParents] = splitAtParent(url.replace(/\/+$/, ''), entity);
  const sharedQuery = Object.fromEntries(new URLSearchParams(search));
  const described: Partial<Record<Method, EndpointSpec>> = given;
  const resolve = (method: Method): Endpoint => {
    const operation = operationKind(method);
    const endpoint = { ...operation.request, ...described[polledBy(operation) ?? method] };
    const path = throughParents + endpoint.path.replace(/^(?=[^/])/, '/');
    return { ...endpoint, path, query: { ...sharedQuery, ...endpoint.query } };
  };
  const endpoints = Object.fromEntries(
    methods.map((method) => [method, resolve(method)]),
  ) as Api['endpoints'];
  const id = spec.fields?.find(({ name }) => name === idName);
  const idOmitted = id?.onUpdate ? id.onUpdate === 'omitted' : Boolean(id?.readOnly);
  const paging = given.getList?.paging ?? defaultPaging;
  const size = spec.pageSize ?? paging.size;
  return {
    baseUrl: base.replaceAll('#', '%23'),
    endpoints,
    paging: { ...paging, size: size ?? 20 },
    knowsPageSize: size !== undefined || paging.sizeParam !== undefined,
    speaksJsonServer: paging === defaultPaging,
    list: resolveListRequest(given.getList ?? {}, entity),
    requiredInPatch:
      given.update?.always ??
      (spec.fields ?? []).flatMap(({ name, onUpdate }) => (onUpdate === 'required' ? name : [])),
    idInUpdateBody: !idOmitted || !endpoints.update.path.includes('{id}'),
  };
}

function splitAtParent(url: string, { parents }: Entity): [string, string] {
  const marks = parents.map(({ name }) => `{${name}}`);
  const segments = url.split('/').map((segment) => {
    const marked = segment.replace(/^:(.*)/, '{$1}');
    return marks.includes(marked) ? marked : segment;
  });
  const first = segments.findIndex((segment) => marks.includes(segment));
  if (first < 0) return [url, ''];
  return [segments.slice(0, first).join('/'), `/${segments.slice(first).join('/')}`];
}

/** The keys that lead to a value in a body. */
export function keysOf(place: string | readonly string[] | undefined): string[] {
  return [place ?? []].flat();
}

/** `value` as it sits in a body, under the given keys. */
export function wrapped(place: EndpointSpec['envelope'], value: string): string {
  return keysOf(place).reduceRight((inner, name) => `{ ${key(name)}: ${inner} }`, value);
}

import { key } from '../../../code';
import type { Endpoints, EndpointSpec, PagingSpec } from '../../../spec/endpoint-schema';
import type { FeatureSpec } from '../../../spec/feature-spec';

export type Endpoint = EndpointSpec & { readonly path: string; readonly verb?: string };

/** The feature's HTTP API, with plain REST filled in wherever the spec is silent. */
export interface Api {
  readonly baseUrl: string;
  readonly endpoints: Readonly<Record<keyof Endpoints, Endpoint>>;
  readonly paging: PagingSpec & { readonly size: number };
  readonly idInUpdateBody: boolean;
}

/** json-server's parameters, so that a first try against it works. */
const defaultPaging: PagingSpec = { style: 'page', param: '_page', sizeParam: '_limit' };

export function resolveApi(spec: FeatureSpec, defaultUrl: string): Api {
  const { endpoints: given = {}, idName = 'id' } = spec;
  const [base, search = ''] = (spec.api ?? defaultUrl).split(/\?(.*)/s);
  const sharedQuery = Object.fromEntries(new URLSearchParams(search));
  const resolve = (method: keyof Endpoints, defaults: Endpoint): Endpoint => {
    const endpoint = { ...defaults, ...given[method] };
    const path = endpoint.path.replace(/^(?=[^/])/, '/');
    return { ...endpoint, path, query: { ...sharedQuery, ...endpoint.query } };
  };
  const endpoints = {
    getList: resolve('getList', { path: '' }),
    get: resolve('get', { path: '/{id}' }),
    create: resolve('create', { path: '', verb: 'POST' }),
    update: resolve('update', { path: '/{id}', verb: 'PUT' }),
    delete: resolve('delete', { path: '/{id}' }),
  };
  const id = spec.fields?.find(({ name }) => name === idName);
  const idOmitted = id?.onUpdate ? id.onUpdate === 'omitted' : Boolean(id?.readOnly);
  return {
    baseUrl: base.replace(/\/+$/, '').replaceAll('#', '%23'),
    endpoints,
    paging: { size: 20, ...(given.getList?.paging ?? defaultPaging) },
    idInUpdateBody: !idOmitted || !endpoints.update.path.includes('{id}'),
  };
}

/** The keys that lead to a value in a body. */
export function keysOf(place: string | readonly string[] | undefined): string[] {
  return [place ?? []].flat();
}

/** `value` as it sits in a body, under the given keys. */
export function wrapped(place: EndpointSpec['envelope'], value: string): string {
  return keysOf(place).reduceRight((inner, name) => `{ ${key(name)}: ${inner} }`, value);
}

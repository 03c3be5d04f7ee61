import { code, commas, paragraphs, quote } from '../../../../code';
import { type Method, methods } from '../../../../spec/feature-spec';
import type { Feature } from '../../model/feature';
import { signature } from '../domain/repository';
import { rootService } from '../domain/service';
import { httpCall, itemUrlMethod, paramsObject, parentParams, reader, urlOf } from './http-call';
import { mappingName, plainMapping } from './http-mapping';
import { pageBody, sortNames } from './http-paging';
import { createBody, recordLoaders, updateBody } from './http-writes';

export function apiUrl({ names, api }: Feature): string {
  return code`
    /** The base URL of the ${names.label} API. Provide another in the app's config to change it. */
    export const ${names.STEM}_API_URL = new InjectionToken<string>('${names.STEM}_API_URL', {
      factory: () => ${quote(api.baseUrl)},
    });
  `;
}

export function httpRepository(feature: Feature): string {
  const { names, has, serverRendered } = feature;
  const polls = has.watch || has.watchList;
  const implemented = methods
    .filter((method) => has[method])
    .map((method) => `${signature(feature, method)} {\n${body(feature, method)}\n}`);
  const usesMapping = implemented.some((method) => method.includes(`${mappingName(feature)}.`));
  const loaders = recordLoaders(feature);
  const pollCount = code`
    // The server renders once, and must not be kept waiting for the next poll.
    private readonly polls = isPlatformServer(inject(PLATFORM_ID)) ? 1 : Infinity;
  `;

  return code`
    ${polls && 'const POLL_INTERVAL_MS = 5000;'}
    ${sortNames(feature)}
    ${usesMapping && plainMapping(feature)}

    ${rootService(feature)}
    export class Http${names.Stem}Repository implements ${names.Stem}Repository {
      private readonly http = inject(HttpClient);
      private readonly baseUrl = inject(${names.STEM}_API_URL);
      ${loaders.urls}
      ${polls && serverRendered && pollCount}

      ${paragraphs(implemented, itemUrlMethod(feature), loaders.methods)}
    }
  `;
}

function body(feature: Feature, method: Method): string {
  const { has, paged, api, serverRendered, recordKey, parents } = feature;
  const poll = `repeat({ ${commas(serverRendered && 'count: this.polls', 'delay: POLL_INTERVAL_MS')} })`;
  const getOne = `this.get(${recordKey.name})`;
  const getAll = parents.length > 0 ? 'this.getList(parent)' : 'this.getList()';

  switch (method) {
    case 'get':
      return `return ${readOne(feature)};`;
    case 'getList':
      return paged ? pageBody(feature) : `return ${readAll(feature)};`;
    case 'watch':
      return `return ${has.get ? getOne : readOne(feature)}.pipe(${poll});`;
    case 'watchList':
      return `return ${has.getList && !paged ? getAll : readAll(feature)}.pipe(${poll});`;
    case 'create':
      return createBody(feature);
    case 'update':
      return updateBody(feature);
    case 'delete':
      return `return ${httpCall(api.endpoints.delete, { verb: 'delete', url: urlOfKey(feature, 'delete') })};`;
  }
}

function readOne(feature: Feature): string {
  const endpoint = feature.api.endpoints.get;
  return httpCall(endpoint, {
    verb: 'get',
    url: urlOfKey(feature, 'get'),
    reader: reader(feature, 'one', endpoint, { parent: 'key' }),
  });
}

function readAll(feature: Feature): string {
  const endpoint = feature.api.endpoints.getList;
  return httpCall(endpoint, {
    verb: 'get',
    url: urlOf(feature, endpoint, { owner: 'parent' }),
    params: paramsObject(endpoint, parentParams(feature, 'parent')),
    reader: reader(feature, 'list', endpoint, { parent: 'parent' }),
  });
}

function urlOfKey(feature: Feature, method: 'get' | 'delete'): string {
  const { id, name } = feature.recordKey;
  return urlOf(feature, feature.api.endpoints[method], { id, owner: name });
}

import { code, commas, member, paragraphs, quote } from '../../../../code';
import { polledBy } from '../../../../spec/operation-kinds';
import type { Endpoint } from '../../model/endpoints';
import type { Feature } from '../../model/feature';
import { hasETags, takesRecord } from '../../model/lock';
import type { Operation } from '../../model/operations';
import { givesPages, parametersOf, signature } from '../domain/repository';
import { rootService } from '../domain/service';
import { httpCall, itemUrlMethod, paramsObject, parentParams, reader, urlOf } from './http-call';
import { lockHeaders, refusal, versionParams } from './http-lock';
import { plainMapping } from './http-mapping';
import { pageBody, sortNames } from './http-paging';
import { recordLoaders } from './http-whole-records';
import { createBody, updateBody } from './http-writes';

export function apiUrl({ names, api }: Feature): string {
  return code`
    /** The base URL of the ${names.label} API. Provide another in the app's config to change it. */
    export const ${names.STEM}_API_URL = new InjectionToken('${names.STEM}_API_URL', { factory: () => ${quote(api.baseUrl)} });
  `;
}

export function httpRepository(feature: Feature): string {
  const { names, operations, serverRendered } = feature;
  const polls = operations.some(polledBy);
  const implemented = operations.map(
    (each) => `${signature(feature, each)} {\n${body(feature, each)}\n}`,
  );
  const usesMapping = implemented.some((method) => method.includes(`${feature.names.mapping}.`));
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
      private readonly http = apiClient();
      private readonly baseUrl = inject(${names.STEM}_API_URL);
      ${loaders.urls}
      ${polls && serverRendered && pollCount}

      ${paragraphs(implemented, itemUrlMethod(feature), loaders.methods)}
    }
  `;
}

function body(feature: Feature, operation: Operation): string {
  const { endpoint } = operation;
  switch (operation.kind) {
    case 'readOne':
      return `return ${polled(feature, operation, readOne(feature, endpoint))};`;
    case 'readList':
      if (givesPages(feature, operation)) return pageBody(feature);
      return `return ${polled(feature, operation, readAll(feature, endpoint))};`;
    case 'create':
      return createBody(feature);
    case 'update':
      return updateBody(feature);
    case 'action':
      if (takesRecord(feature, operation)) return `return ${underLock(feature, endpoint)};`;
      return `return ${httpCall(endpoint, { url: urlOfKey(feature, endpoint) })};`;
  }
}

/** A read's request as it is. A stream repeats it, through the read's own method if there is one. */
function polled(feature: Feature, operation: Operation, request: string): string {
  const method = polledBy(operation);
  if (!method) return request;
  const read = feature.operations.find((each) => each.method === method);
  const given = commas(parametersOf(feature, operation).map(({ name }) => name));
  const once = read && !givesPages(feature, read) ? `this.${method}(${given})` : request;
  const options = commas(feature.serverRendered && 'count: this.polls', 'delay: POLL_INTERVAL_MS');
  return `${once}.pipe(repeat({ ${options} }))`;
}

function readOne(feature: Feature, endpoint: Endpoint): string {
  return httpCall(endpoint, {
    url: urlOfKey(feature, endpoint),
    reader: reader(feature, 'one', endpoint, { parent: 'key' }),
    keepsETag: hasETags(feature),
    // Angular's transfer cache leaves out headers, and a hydrated record would have no ETag.
    options:
      hasETags(feature) && feature.serverRendered && "transferCache: { includeHeaders: ['ETag'] }",
  });
}

function underLock(feature: Feature, endpoint: Endpoint): string {
  const { one } = feature.names;
  return httpCall(endpoint, {
    url: urlOf(feature, endpoint, { id: member(one, feature.id.name), owner: one }),
    params: paramsObject(endpoint, versionParams(feature)),
    headers: lockHeaders(feature),
    then: refusal(feature),
  });
}

function readAll(feature: Feature, endpoint: Endpoint): string {
  return httpCall(endpoint, {
    url: urlOf(feature, endpoint, { owner: 'parent' }),
    params: paramsObject(endpoint, parentParams(feature, 'parent')),
    reader: reader(feature, 'list', endpoint, { parent: 'parent' }),
  });
}

function urlOfKey(feature: Feature, endpoint: Endpoint): string {
  const { id, name } = feature.recordKey;
  return urlOf(feature, endpoint, { id, owner: name });
}

import { code, commas, key, member, paragraphs, quote } from '../../../../code';
import { type Method, methods } from '../../../../spec/feature-spec';
import { wrapped } from '../../model/endpoints';
import type { Feature } from '../../model/feature';
import { signature } from '../domain/repository';
import { rootService } from '../service';
import { httpCall, itemUrlMethod } from './http-call';
import { pageCall } from './http-paging';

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
  const pollCount = code`
    // The server renders once, and must not be kept waiting for the next poll.
    private readonly polls = isPlatformServer(inject(PLATFORM_ID)) ? 1 : Infinity;
  `;

  return code`
    ${polls && 'const POLL_INTERVAL_MS = 5000;'}

    ${rootService(feature)}
    export class Http${names.Stem}Repository implements ${names.Stem}Repository {
      private readonly http = inject(HttpClient);
      private readonly baseUrl = inject(${names.STEM}_API_URL);
      ${polls && serverRendered && pollCount}

      ${paragraphs(implemented, itemUrlMethod(feature))}
    }
  `;
}

function body(feature: Feature, method: Method): string {
  const { names, has, paged, api, serverRendered } = feature;
  const { endpoints } = api;
  const poll = `repeat({ ${commas(serverRendered && 'count: this.polls', 'delay: POLL_INTERVAL_MS')} })`;
  const readOne = httpCall(feature, endpoints.get, { verb: 'get', reply: names.Entity });
  const readAll = httpCall(feature, endpoints.getList, { verb: 'get', reply: `${names.Entity}[]` });

  switch (method) {
    case 'get':
      return `return ${readOne};`;
    case 'getList':
      return `return ${paged ? pageCall(feature) : readAll};`;
    case 'watch':
      return `return ${has.get ? 'this.get(id)' : readOne}.pipe(${poll});`;
    case 'watchList':
      return `return ${has.getList && !paged ? 'this.getList()' : readAll}.pipe(${poll});`;
    case 'create':
      return `return ${write(feature, 'create', 'draft')};`;
    case 'update':
      return update(feature);
    case 'delete':
      return `return ${httpCall(feature, endpoints.delete, { verb: 'delete' })};`;
  }
}

/** Sends all that was loaded, so that what the form does not show is not lost. */
function update(feature: Feature): string {
  const unsent = unsentOnUpdate(feature).map((name) => `${key(name)}: undefined`);
  return code`
    ${unsent.length > 0 && '// What the API does not accept is set to undefined, which JSON leaves out.'}
    const body = { ${commas(`...${feature.names.one}`, '...changes', unsent)} };
    return ${write(feature, 'update', 'body')};
  `;
}

export function unsentOnUpdate({ fields, id, api, parents }: Feature): string[] {
  return fields
    .filter((field) => !parents.some((parent) => parent === field && parent.inBody.onUpdate))
    .filter((field) => (field === id ? !api.idInUpdateBody : field.onUpdate === 'omitted'))
    .filter(({ writeOnly }) => !writeOnly)
    .map(({ name }) => name);
}

function write(feature: Feature, method: 'create' | 'update', payload: string): string {
  const { names, id, api } = feature;
  const endpoint = api.endpoints[method];
  return httpCall(feature, endpoint, {
    verb: String(endpoint.verb).toLowerCase(),
    id: member(names.one, id.name),
    body: wrapped(endpoint.requestEnvelope, payload),
    reply: endpoint.reply === 'none' ? undefined : names.Entity,
  });
}

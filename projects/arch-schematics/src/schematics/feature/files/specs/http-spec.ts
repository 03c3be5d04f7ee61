import { code, commas, type Fragment, literal, paragraphs, quote } from '../../../../code';
import { type Endpoint, wrapped } from '../../model/endpoints';
import type { Feature } from '../../model/feature';
import type { Field, Mode } from '../../model/fields';
import { objectOf } from '../../model/parents';
import { sampleId, sampleOf } from '../../model/samples';
import { createPathFields, patches, sentFields, sentRef } from '../../model/wire';
import { parentParams } from '../data/http-call';
import { replySample, sentSample, wholeRecord } from './http-samples';
import { test } from './page-spec';
import { requestSample } from './samples';

interface Exchange {
  readonly call: string;
  readonly verb: string;
  readonly endpoint: Endpoint;
  readonly id?: unknown;
  /** Answers the requests that come first. */
  readonly before?: Fragment;
  readonly checks?: Fragment;
  /** What the server answers, and what the call must then give. Without it, the answer is empty. */
  readonly data?: Data;
}

interface Data {
  readonly reply: string;
  readonly result: string;
}

export function httpSpec(feature: Feature): string {
  const { names, has, paged, api } = feature;
  const { Stem, label, labels } = names;
  const updates = patches(feature)
    ? `sends what has changed in one ${label}`
    : `sends the ${label} back with its changes`;
  const tests = paragraphs(
    has.get && test(`gets one ${label}`, byKey(feature, 'get')),
    has.getList && paged && test(`gets a page of ${labels}`, page(feature)),
    has.getList && !paged && test(`gets all ${labels}`, readAll(feature, 'getList')),
    has.create && test(`sends a new ${label}`, write(feature, 'onCreate')),
    has.update && test(updates, write(feature, 'onUpdate')),
    has.delete && test(`deletes one ${label}`, byKey(feature, 'delete')),
    has.watch && test(`watches one ${label}`, byKey(feature, 'watch')),
    has.watchList && test(`watches all ${labels}`, readAll(feature, 'watchList')),
  );
  const answers = (method: 'create' | 'update'): boolean =>
    has[method] && api.endpoints[method].reply !== 'none';
  const reads = has.get || has.getList || has.watch || has.watchList;
  const mapped = (reads || answers('create') || answers('update')) && replySample(feature);

  return code`
    describe('Http${Stem}Repository', () => {
      ${mapped && `const reply = ${mapped.reply};\nconst record = ${mapped.record};`}
      let repository: Http${Stem}Repository;
      let server: HttpTestingController;

      beforeEach(() => {
        TestBed.configureTestingModule({
          providers: [provideHttpClient(), provideHttpClientTesting(), { provide: ${names.STEM}_API_URL, useValue: '/api' }],
        });
        repository = TestBed.inject(Http${Stem}Repository);
        server = TestBed.inject(HttpTestingController);
      });

      afterEach(() => server.verify());

      ${tests}
    });
  `;
}

function exchange(feature: Feature, given: Exchange): string {
  const { call, verb, endpoint, id = '', before, checks, data } = given;
  return code`
    const result = firstValueFrom(repository.${call});

    ${before}
    const call = server.expectOne({ method: '${verb}' });
    expect(call.request.url).toBe(${urlOf(feature, endpoint, id)});
    ${checks}
    call.flush(${data ? wrapped(endpoint.envelope, data.reply) : "''"});

    expect(await result).${data ? `toEqual(${data.result})` : 'toBeUndefined()'};
  `;
}

function byKey(feature: Feature, method: 'get' | 'watch' | 'delete'): string {
  const { id, parents, api } = feature;
  const oddId = id.itemType === 'number' ? 7 : 'a/b c';
  const valueOf = (field: Field): string => literal(field === id ? oddId : sampleId(field, 0));
  const call = `${method}(${parents.length > 0 ? objectOf([...parents, id], valueOf) : valueOf(id)})`;
  return method === 'delete'
    ? exchange(feature, { call, verb: 'DELETE', endpoint: api.endpoints.delete, id: oddId })
    : exchange(feature, {
        call,
        verb: 'GET',
        endpoint: api.endpoints.get,
        id: oddId,
        data: one(feature),
      });
}

function readAll(feature: Feature, method: 'getList' | 'watchList'): string {
  return exchange(feature, {
    call: `${method}(${feature.parents.length > 0 ? parentSample(feature) : ''})`,
    verb: 'GET',
    endpoint: feature.api.endpoints.getList,
    checks: parentChecks(feature),
    data: several(feature),
  });
}

function write(feature: Feature, mode: Mode): string {
  const { names, api, id } = feature;
  const method = mode === 'onCreate' ? 'create' : 'update';
  const endpoint = api.endpoints[method];
  const body = wrapped(endpoint.requestEnvelope, sentSample(feature, mode));
  return exchange(feature, {
    call: `${method}(${commas(mode === 'onUpdate' && `first${names.Stem}`, requestSample(feature, mode))})`,
    verb: String(endpoint.verb),
    endpoint: mode === 'onCreate' ? withInputs(feature, endpoint) : endpoint,
    id: mode === 'onUpdate' ? sampleId(id, 0) : sampleOf(feature, id, 2),
    before: wholeRecords(feature, mode),
    checks: `expect(JSON.parse(String(call.request.serializeBody()))).toEqual(${body});`,
    data: endpoint.reply === 'none' ? undefined : one(feature),
  });
}

function withInputs(feature: Feature, endpoint: Endpoint): Endpoint {
  const path = createPathFields(feature).reduce(
    (rest, field) =>
      rest.replaceAll(`{${field.name}}`, encodeURIComponent(String(sampleOf(feature, field, 2)))),
    endpoint.path,
  );
  return { ...endpoint, path };
}

/** Answers the requests for the records that the body must hold whole. */
function wholeRecords(feature: Feature, mode: Mode): Fragment {
  const answers = sentFields(feature, mode).flatMap((field) => {
    const ref = sentRef(field, feature);
    if (ref?.as !== 'record') return [];
    const { get } = ref.api.endpoints;
    const base = ref.target.isSelf ? '/api' : ref.api.baseUrl;
    const url =
      base + get.path.replaceAll('{id}', String(sampleId(field, field.fromRoute ? 0 : 1)));
    return code`
      server
        .match(({ method, url }) => method === 'GET' && url === ${quote(url)})
        .forEach((related) => related.flush(${wrapped(get.envelope, wholeRecord)}));
    `;
  });
  return [...new Set(answers)];
}

function page(feature: Feature): string {
  const { endpoints, paging, list } = feature.api;
  const { style, param, size, firstPage = 1 } = paging;
  const position = { page: firstPage + 1, offset: size, cursor: 'next' }[style];
  const { reply, result } = several(feature);
  const filter = commas(
    list.search && "search: 'a'",
    feature.parents.length > 0 && parentSample(feature).slice(1, -1),
  );
  return code`
    const result = firstValueFrom(repository.getList({ page: 2, ${style === 'cursor' && "cursor: 'next', "}filter: { ${filter} } }));

    const call = server.expectOne({ method: 'GET' });
    expect(call.request.url).toBe(${urlOf(feature, endpoints.getList)});
    ${paramCheck(param, position)}
    ${list.search && paramCheck(list.search, 'a')}
    ${parentChecks(feature)}
    call.flush(${wrapped(endpoints.getList.envelope, reply)});

    expect((await result).items).toEqual(${result});
  `;
}

function one(feature: Feature): Data {
  const first = `first${feature.names.Stem}`;
  return replySample(feature)
    ? { reply: 'reply', result: 'record' }
    : { reply: first, result: first };
}

function several(feature: Feature): Data {
  const both = `[first${feature.names.Stem}, second${feature.names.Stem}]`;
  return replySample(feature)
    ? { reply: '[reply]', result: '[record]' }
    : { reply: both, result: both };
}

function parentSample({ parents }: Feature): string {
  return objectOf(parents, (field) => literal(sampleId(field, 0)));
}

/** All the samples' parents have one id. */
function parentChecks(feature: Feature): Fragment {
  return [...parentParams(feature, '').keys()].map((name) =>
    paramCheck(name, sampleId(feature.parents[0], 0)),
  );
}

function paramCheck(name: string, value: string | number): string {
  return `expect(call.request.params.get(${quote(name)})).toBe('${value}');`;
}

function urlOf({ parents }: Feature, { path }: Endpoint, id: unknown = ''): string {
  const filled = parents.reduce(
    (url, parent) => url.replaceAll(`{${parent.name}}`, String(sampleId(parent, 0))),
    path.replaceAll('{id}', encodeURIComponent(String(id))),
  );
  return quote(`/api${filled}`);
}

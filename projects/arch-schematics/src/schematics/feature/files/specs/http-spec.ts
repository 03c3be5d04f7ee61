import { code, commas, type Fragment, literal, paragraphs, quote } from '../../../../code';
import { type Endpoint, wrapped } from '../../model/endpoints';
import type { Feature } from '../../model/feature';
import type { Field, Mode } from '../../model/fields';
import { hasETags, takesRecord } from '../../model/lock';
import type { Operation } from '../../model/operations';
import { objectOf } from '../../model/parents';
import { sampleId, sampleOf } from '../../model/samples';
import { createPathFields, patches, sentFields, sentRef } from '../../model/wire';
import { parentParams } from '../data/http-call';
import { givesPages, resultType } from '../domain/repository';
import { replySample, sentSample, wholeRecord } from './http-samples';
import { test } from './page-spec';
import { requestSample, sampleETag } from './samples';

interface Exchange {
  readonly call: string;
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
  readonly etag?: string;
}

export function httpSpec(feature: Feature): string {
  const { names, operations } = feature;
  const { Stem } = names;
  const tests = paragraphs(operations.map((operation) => operationTest(feature, operation)));
  const getsRecords = operations.some((operation) => resultType(feature, operation) !== 'void');
  const mapped = getsRecords && replySample(feature);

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

      afterEach(() => {
        // First, because a hook that fails keeps the runner from the one that would do this.
        TestBed.resetTestingModule();
        server.verify();
      });

      ${tests}
    });
  `;
}

function operationTest(feature: Feature, operation: Operation): string {
  const { label, labels } = feature.names;
  const { does } = operation;
  switch (operation.kind) {
    case 'readOne':
      return test(`${does} one ${label}`, byKey(feature, operation, one(feature)));
    case 'readList':
      return givesPages(feature, operation)
        ? test(`${does} a page of ${labels}`, page(feature))
        : test(`${does} all ${labels}`, readAll(feature, operation));
    case 'create':
      return test(`${does} a new ${label}`, write(feature, 'onCreate'));
    case 'update': {
      const what = patches(feature)
        ? `what has changed in one ${label}`
        : `the ${label} back with its changes`;
      return test(`${does} ${what}`, write(feature, 'onUpdate'));
    }
    case 'action':
      return takesRecord(feature, operation)
        ? test(`${does} one ${label}, as it was read`, byRecord(feature, operation))
        : test(`${does} one ${label}`, byKey(feature, operation));
  }
}

function exchange(feature: Feature, given: Exchange): string {
  const { call, endpoint, id = '', before, checks, data } = given;
  return code`
    const result = firstValueFrom(repository.${call});

    ${before}
    const call = server.expectOne({ method: '${endpoint.verb}' });
    expect(call.request.url).toBe(${urlOf(feature, endpoint, id)});
    ${checks}
    call.flush(${data ? wrapped(endpoint.envelope, data.reply) : "''"}${data?.etag && `, { headers: { ETag: ${quote(data.etag)} } }`});

    ${data ? `expect(await result).toEqual(${data.result});` : 'await result;'}
  `;
}

function byKey(feature: Feature, { method, endpoint }: Operation, data?: Data): string {
  const { id, parents } = feature;
  const oddId = id.itemType === 'number' ? 7 : 'a/b c';
  const valueOf = (field: Field): string => literal(field === id ? oddId : sampleId(field, 0));
  const call = `${method}(${parents.length > 0 ? objectOf([...parents, id], valueOf) : valueOf(id)})`;
  return exchange(feature, { call, endpoint, id: oddId, data });
}

function byRecord(feature: Feature, { method, endpoint }: Operation): string {
  const { lock, names, id } = feature;
  const version = lock?.kind === 'version' ? lock.field : undefined;
  const checks = version?.timeZone
    ? `expect(call.request.params.has(${quote(version.name)})).toBe(true);`
    : version &&
      `expect(call.request.params.get(${quote(version.name)})).toBe(${quote(String(sampleOf(feature, version, 0)))});`;
  return exchange(feature, {
    call: `${method}(${names.first})`,
    endpoint,
    id: sampleId(id, 0),
    checks: [checks, ifMatchCheck(feature)],
  });
}

function ifMatchCheck(feature: Feature): Fragment {
  return hasETags(feature) && headerCheck('If-Match', sampleETag(0));
}

function headerCheck(name: string, value: string): string {
  return `expect(call.request.headers.get('${name}')).toBe(${quote(value)});`;
}

function readAll(feature: Feature, { method, endpoint }: Operation): string {
  return exchange(feature, {
    call: `${method}(${feature.parents.length > 0 ? parentSample(feature) : ''})`,
    endpoint,
    checks: parentChecks(feature),
    data: several(feature),
  });
}

function write(feature: Feature, mode: Mode): string {
  const { names, api, id } = feature;
  const method = mode === 'onCreate' ? 'create' : 'update';
  const endpoint = api.endpoints[method];
  const body = wrapped(endpoint.requestEnvelope, sentSample(feature, mode));
  const hasKey = mode === 'onCreate' && feature.idempotent;
  return exchange(feature, {
    call: `${method}(${commas(mode === 'onUpdate' && names.first, requestSample(feature, mode), hasKey && "'a-key'")})`,
    endpoint: mode === 'onCreate' ? withInputs(feature, endpoint) : endpoint,
    id: mode === 'onUpdate' ? sampleId(id, 0) : sampleOf(feature, id, 2),
    before: wholeRecords(feature, mode),
    checks: [
      `expect(JSON.parse(call.request.serializeBody() as string)).toEqual(${body});`,
      hasKey && headerCheck('Idempotency-Key', 'a-key'),
      mode === 'onUpdate' && ifMatchCheck(feature),
    ],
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
      for (const related of server.match(({ method, url }) => method === 'GET' && url === ${quote(url)})) {
        related.flush(${wrapped(get.envelope, wholeRecord)});
      }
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
  const { first } = feature.names;
  const data = replySample(feature)
    ? { reply: 'reply', result: 'record' }
    : { reply: first, result: first };
  return hasETags(feature) ? { ...data, etag: sampleETag(0) } : data;
}

function several(feature: Feature): Data {
  const both = `[${feature.names.first}, second${feature.names.Stem}]`;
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

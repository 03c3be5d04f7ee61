import { code, commas, type Fragment, key, member, paragraphs, quote } from '../../../../code';
import { type Endpoint, wrapped } from '../../model/endpoints';
import type { Feature } from '../../model/feature';
import { sampleId } from '../../model/samples';
import { unsentOnUpdate } from '../data/http-repository';
import { test } from './page-spec';
import { requestSample } from './samples';

interface Exchange {
  readonly call: string;
  readonly verb: string;
  readonly endpoint: Endpoint;
  readonly id?: string | number;
  readonly checks?: Fragment;
  /** What the server answers, which the call must give back. Without it, the answer is empty. */
  readonly data?: string;
}

export function httpSpec(feature: Feature): string {
  const { names, has, paged, api, id } = feature;
  const { Stem, label, labels } = names;
  const { endpoints } = api;
  const first = `first${Stem}`;
  const oddId = id.itemType === 'number' ? 7 : 'a/b c';
  const idArgument = typeof oddId === 'number' ? oddId : quote(oddId);
  const readOne = (method: string): string =>
    exchange({
      call: `${method}(${idArgument})`,
      verb: 'GET',
      endpoint: endpoints.get,
      id: oddId,
      data: first,
    });
  const readAll = (method: string): string =>
    exchange({
      call: `${method}()`,
      verb: 'GET',
      endpoint: endpoints.getList,
      data: `[${first}, second${Stem}]`,
    });
  const remove = {
    call: `delete(${idArgument})`,
    verb: 'DELETE',
    endpoint: endpoints.delete,
    id: oddId,
  };

  return code`
    describe('Http${Stem}Repository', () => {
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

      ${paragraphs(
        has.get && test(`gets one ${label}`, readOne('get')),
        has.getList &&
          (paged
            ? test(`gets a page of ${labels}`, page(feature))
            : test(`gets all ${labels}`, readAll('getList'))),
        has.create && test(`sends a new ${label}`, write(feature, 'create')),
        has.update && test(`sends the ${label} back with its changes`, write(feature, 'update')),
        has.delete && test(`deletes one ${label}`, exchange(remove)),
        has.watch && test(`watches one ${label}`, readOne('watch')),
        has.watchList && test(`watches all ${labels}`, readAll('watchList')),
      )}
    });
  `;
}

function exchange({ call, verb, endpoint, id = '', checks, data }: Exchange): string {
  return code`
    const result = firstValueFrom(repository.${call});

    const call = server.expectOne({ method: '${verb}' });
    expect(call.request.url).toBe(${quote(`/api${endpoint.path.replaceAll('{id}', encodeURIComponent(id))}`)});
    ${checks}
    call.flush(${data ? wrapped(endpoint.envelope, data) : "''"});

    expect(await result).${data ? `toEqual(${data})` : 'toBeUndefined()'};
  `;
}

function write(feature: Feature, method: 'create' | 'update'): string {
  const { names, api, fields } = feature;
  const endpoint = api.endpoints[method];
  const first = `first${names.Stem}`;
  const request = requestSample(feature, method === 'create' ? 'onCreate' : 'onUpdate');
  const unsent = unsentOnUpdate(feature);
  const merged = unsent.length
    ? `{ ${commas(`...${request}`, api.idInUpdateBody && `${key(fields[0].name)}: ${member(first, fields[0].name)}`)} }`
    : `{ ...${first}, ...${request} }`;
  const body = wrapped(endpoint.requestEnvelope, method === 'create' ? request : merged);
  return exchange({
    call: `${method}(${commas(method === 'update' && first, request)})`,
    verb: String(endpoint.verb),
    endpoint,
    id: sampleId(feature.id, 0),
    checks: `expect(JSON.parse(String(call.request.serializeBody()))).toEqual(${body});`,
    data: endpoint.reply === 'none' ? undefined : first,
  });
}

function page({ names, api: { endpoints, paging } }: Feature): string {
  const { style, param, size, firstPage = 1 } = paging;
  const position = { page: firstPage + 1, offset: size, cursor: 'next' }[style];
  const items = `[first${names.Stem}]`;
  return code`
    const result = firstValueFrom(repository.getList({ page: 2, ${style === 'cursor' && "cursor: 'next', "}filter: {} }));

    const call = server.expectOne({ method: 'GET' });
    expect(call.request.url).toBe(${quote(`/api${endpoints.getList.path}`)});
    expect(call.request.params.get(${quote(param)})).toBe('${position}');
    call.flush(${wrapped(endpoints.getList.envelope, items)});

    expect((await result).items).toEqual(${items});
  `;
}

import type { Tree } from '@angular-devkit/schematics';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { liveRepository } from '../../../test/live-repository';
import { newApp, runSchematic } from '../../../test/schematic-runner';

const folder = mkdtempSync(join(tmpdir(), 'arch-specs-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function run(given: object, app?: Tree) {
  const spec = join(folder, 'spec.json');
  writeFileSync(spec, JSON.stringify({ version: 1, idType: 'number', ...given }));
  const options = { spec, layers: ['domain', 'data'] };
  return runSchematic('feature', options, app ?? (await newApp()));
}

let withRooms: Tree;
beforeAll(async () => {
  const endpoints = { get: { path: '/{id}/', envelope: 'data' } };
  withRooms = (await run({ name: 'room', api: '/api/rooms', endpoints })).tree;
});

/** The repository of a lamp, in an app that has rooms. */
async function lamps(spec: object = {}) {
  const { tree } = await run({ name: 'lamp', api: '/api/lamps', ...spec }, withRooms);
  return liveRepository(tree, '/src/app/features/lamp/data/http-lamp-repository');
}

const name = { name: 'name' };
const room = { type: 'ref', feature: 'room' };
const lamp = { id: 1, name: 'Desk' };
const rows = (count: number) => Array.from({ length: count }, (_, id) => ({ ...lamp, id }));
const page = (number: number, filter = {}) => [{ page: number, filter }];
const paged = (getList: object, more = {}) => lamps({ endpoints: { getList }, ...more });

describe('a paged list', () => {
  const fields = [name, { name: 'lit', type: 'boolean' }, { name: 'roomId', ...room }];
  const wanted = {
    search: 'a&b',
    sort: { key: 'name', direction: 'desc' },
    where: { lit: false, roomId: 3 },
    ids: [1, 2],
  };

  it("speaks json-server's parameters by default, and sends none that is not wanted", async () => {
    const call = await lamps({ fields, paginate: true });
    const reply = { body: rows(20), headers: { 'X-Total-Count': '40' } };
    expect(await call('getList', page(2, wanted), reply)).toMatchObject({
      requests: [
        'GET /api/lamps?q=a&b&_sort=name&_order=desc&lit=false&roomId=3&id=1&id=2&_page=2&_limit=20',
      ],
      result: { total: 40, hasMore: false },
    });
    expect(await call('getList', page(1), reply)).toMatchObject({
      requests: ['GET /api/lamps?_page=1&_limit=20'],
      result: { hasMore: true },
    });
  });

  it('sends the names that the spec gives, over a fixed parameter of the same name', async () => {
    const getList = {
      query: { sort: 'id,asc', view: '' },
      envelope: 'content',
      paging: { style: 'page', param: 'page', firstPage: 0, sizeParam: 'size', size: 5 },
      search: 'text',
      sort: {
        param: 'sort',
        ascending: '{field},asc',
        descending: '{field},desc',
        fields: { name: 'lamp_name' },
      },
      filters: { roomId: 'room[eq]' },
      ids: { param: 'id__in', separator: ',' },
    };
    const call = await paged(getList, { fields });
    expect((await call('getList', page(2, wanted), { body: {} })).requests).toEqual([
      'GET /api/lamps?sort=lamp_name,desc&view=&text=a&b&room[eq]=3&id__in=1,2&page=1&size=5',
    ]);
    expect((await call('getList', page(1), { body: {} })).requests).toEqual([
      'GET /api/lamps?sort=id,asc&view=&page=0&size=5',
    ]);
  });

  it('ends where the next link is empty, or at a page that is not there', async () => {
    const paging = { style: 'page', param: 'page', total: 'count', nextLink: 'next' };
    const call = await paged({ envelope: 'results', paging });
    const at = async (number: number, next: string | null) =>
      (await call('getList', page(number), { body: { count: 4, next, results: rows(2) } })).result;
    expect(await at(1, '/?page=2')).toEqual({ items: rows(2), total: 4, hasMore: true });
    expect(await at(2, null)).toEqual({ items: rows(2), total: 4, hasMore: false });
    expect((await call('getList', page(3), { status: 404 })).result).toEqual({
      items: [],
      hasMore: false,
    });
    await expect(call('getList', page(1), { status: 404 })).rejects.toMatchObject({ status: 404 });
  });

  it('goes on by offset while pages are full', async () => {
    const paging = { style: 'offset', param: 'first', sizeParam: 'max', size: 3 };
    const call = await paged({ paging });
    expect(await call('getList', page(2), { body: rows(3) })).toMatchObject({
      requests: ['GET /api/lamps?first=3&max=3'],
      result: { hasMore: true },
    });
    expect((await call('getList', page(3), { body: rows(2) })).result.hasMore).toBe(false);
  });

  it('says which json-server it speaks, unless the spec has its own paging', async () => {
    const printed = async (spec: object) =>
      (await run({ name: 'lamp', api: '/api/lamps', paginate: true, ...spec })).output;
    expect(await printed({})).toContain('json-server 0.17');
    const paging = { style: 'page', param: 'page' };
    expect(await printed({ endpoints: { getList: { paging } } })).not.toContain('json-server');
  });

  it('reads the pages of json-server 1.x with the settings that the manual gives', async () => {
    const paging = {
      style: 'page',
      param: '_page',
      sizeParam: '_per_page',
      total: 'items',
      nextLink: 'next',
    };
    const call = await paged({ envelope: 'data', paging, sort: { param: '_sort' } });
    const body = { first: 1, prev: 1, next: 3, last: 3, pages: 3, items: 45, data: rows(20) };
    expect(await call('getList', page(2, wanted), { body })).toEqual({
      requests: ['GET /api/lamps?_sort=-name&_page=2&_per_page=20'],
      result: { items: rows(20), total: 45, hasMore: true },
    });
  });

  it('follows a cursor', async () => {
    const paging = { style: 'cursor', param: 'after', nextCursor: ['meta', 'next'] };
    const call = await paged({ envelope: 'data', paging });
    const reply = (next: string) => ({ body: { data: rows(1), meta: { next } } });
    expect(await call('getList', page(1), reply('b'))).toMatchObject({
      requests: ['GET /api/lamps'],
      result: { nextCursor: 'b', hasMore: true },
    });
    expect(await call('getList', [{ page: 2, cursor: 'b', filter: {} }], reply(''))).toMatchObject({
      requests: ['GET /api/lamps?after=b'],
      result: { hasMore: false },
    });
  });
});

describe('a reply of another shape', () => {
  it('fails, and says what came', async () => {
    const call = await lamps();
    await expect(call('getList', [], { body: { data: [lamp], pages: 1 } })).rejects.toThrow(
      'The reply has another shape than expected: { data, pages } in place of a list.',
    );
    await expect(call('getList', [], { body: { error: 'No' } })).rejects.toThrow('a list');
    await expect(call('getList', [], { body: [{ name: 'A' }] })).rejects.toThrow('with "id"');
    await expect(call('get', [1], { body: { data: lamp } })).rejects.toThrow('with "id"');
    await expect(call('get', [1], {})).rejects.toThrow('nothing in place of a record');
  });

  it('is told from an envelope that leaves out an empty list', async () => {
    const paging = { style: 'page', param: 'page', total: 'total' };
    const call = await paged({ envelope: ['_embedded', 'lamps'], paging });
    const first = (body: unknown) => call('getList', page(1), { body });
    for (const body of [{ total: 0, links: [{ rel: 'self' }] }, { _embedded: { lamps: null } }]) {
      expect((await first(body)).result).toMatchObject({ items: [], hasMore: false });
    }
    for (const body of [[lamp], [], { _embedded: { lampList: [lamp] } }, { total: 3 }]) {
      await expect(first(body)).rejects.toThrow('in place of a list at "_embedded.lamps"');
    }
  });

  it('is not what an empty answer to a write is', async () => {
    const call = await lamps({ endpoints: { create: { envelope: 'lamp' } } });
    const create = (body?: unknown) => call('create', [{ name: 'Desk' }], { status: 201, body });
    expect((await create({ lamp, secret: 's' })).result).toEqual(lamp);
    expect((await create()).result).toEqual({ name: 'Desk' });
    await expect(create({ ok: false })).rejects.toThrow('a record at "lamp"');
  });
});

describe('a nested resource', () => {
  const parent = { name: 'roomId', ...room, fromRoute: true };

  it('has its parent in every path and every record, and in no body that refuses it', async () => {
    const fields = [name, { ...parent, readOnly: true }];
    const call = await lamps({ api: '/api/rooms/{roomId}/lamps', fields });
    const held = { ...lamp, roomId: 3 };
    const calls = [
      await call('getList', [{ roomId: 3 }], { body: [lamp] }),
      await call('get', [{ roomId: 3, id: 1 }], { body: lamp }),
      await call('create', [{ roomId: 3, name: 'Desk' }], { body: lamp }),
      await call('update', [held, { name: 'Bed' }], { body: lamp }),
      await call('delete', [{ roomId: 3, id: 1 }]),
    ];
    expect(calls).toEqual([
      { requests: ['GET /api/rooms/3/lamps'], result: [held] },
      { requests: ['GET /api/rooms/3/lamps/1'], result: held },
      { requests: ['POST /api/rooms/3/lamps'], body: { name: 'Desk' }, result: held },
      { requests: ['PUT /api/rooms/3/lamps/1'], body: { id: 1, name: 'Bed' }, result: held },
      { requests: ['DELETE /api/rooms/3/lamps/1'] },
    ]);
  });

  it("shows no other parent's rows when the server ignores the query", async () => {
    const endpoints = { getList: { filters: { roomId: 'room' } } };
    const call = await lamps({ fields: [name, parent], endpoints });
    const body = [3, 4, null].map((roomId) => ({ ...lamp, roomId }));
    expect(await call('getList', [{ roomId: 3 }], { body })).toEqual({
      requests: ['GET /api/lamps?room=3'],
      result: [body[0]],
    });
  });
});

describe('an update', () => {
  it('by PATCH holds what has changed and what is required', async () => {
    const fields = [
      { name: 'id', type: 'integer', readOnly: true },
      name,
      { name: 'notes', optional: true },
      { name: 'tags', list: true, optional: true },
      { name: 'roomId', ...room, optional: true, nullable: true, readFrom: ['room', 'id'] },
    ];
    const update = { verb: 'PATCH', always: ['name'] };
    const call = await lamps({ fields, endpoints: { update } });
    const { result: loaded } = await call('get', [1], { body: { ...lamp, room: { id: 3 } } });
    expect(loaded.roomId).toBe(3);
    const sent = async (changes: object) =>
      (await call('update', [loaded, { name: 'Desk', tags: [], roomId: 3, ...changes }])).body;
    expect(await sent({ notes: 'New' })).toEqual({ name: 'Desk', notes: 'New' });
    expect(await sent({ roomId: null })).toEqual({ name: 'Desk', roomId: null });
  });

  it('by PATCH holds no field only because a record must have it', async () => {
    const fields = [
      name,
      { name: 'kind', onUpdate: 'required' },
      { name: 'watts', type: 'integer' },
    ];
    const call = await lamps({ fields, endpoints: { update: { verb: 'PATCH' } } });
    const draft = { name: 'Desk', kind: 'led', watts: 5 };
    const { body } = await call('update', [
      { ...draft, id: 1 },
      { ...draft, watts: 7 },
    ]);
    expect(body).toEqual({ id: 1, kind: 'led', watts: 7 });
  });

  it.each([
    [{ always: ['name'] }, 'It needs "verb": "PATCH"'],
    [{ verb: 'PATCH', always: ['nme'] }, 'Did you mean "name"?'],
  ])('with %j is refused', async (update, message) => {
    await expect(lamps({ fields: [name], endpoints: { update } })).rejects.toThrow(message);
  });

  it('takes the read-only values out of a nested object, and keeps its unknown ones', async () => {
    const serial = { name: 'serial', readOnly: true };
    const shapes = {
      Bulb: [name, serial, { name: 'cap', type: 'json', shape: 'Cap' }],
      Cap: [name, serial],
    };
    const call = await lamps({ fields: [{ name: 'bulb', type: 'json', shape: 'Bulb' }], shapes });
    const bulb = { name: 'A', serial: '1', hue: null, cap: { name: 'B', serial: '2' } };
    expect((await call('update', [{ id: 1, bulb }, { bulb }])).body).toEqual({
      id: 1,
      bulb: { name: 'A', hue: null, cap: { name: 'B' } },
    });
  });

  it('by PUT keeps what the app does not know, and empties what the API has a blank for', async () => {
    const colour = { name: 'colour', type: 'enum', values: ['red'], optional: true, blank: true };
    const call = await lamps({ fields: [name, colour] });
    const stored = { ...lamp, colour: 'red', version: 7 };
    const { body, result } = await call('update', [stored, { colour: undefined }], {
      body: { ...stored, colour: '' },
    });
    expect(body).toEqual({ ...stored, colour: '' });
    expect(result).toEqual({ ...lamp, version: 7 });
  });

  it('to create may have an input in its path, and an id as an object', async () => {
    const fields = [
      { name: 'shop', pathOnly: true },
      { name: 'maker', type: 'integer', sendAs: 'object' },
    ];
    const call = await lamps({ fields, endpoints: { create: { path: '/at/{shop}' } } });
    expect(await call('create', [{ shop: 'north', maker: 3 }])).toMatchObject({
      requests: ['POST /api/lamps/at/north'],
    });
    expect((await call('create', [{ shop: 'a', maker: 3 }])).body).toEqual({ maker: { id: 3 } });
  });
});

describe('a field that the API has in another form', () => {
  it('is read from an object and sent as an id, an object, a link or the record', async () => {
    const fields = [
      { name: 'roomId', ...room, readFrom: ['room', 'id'] },
      { name: 'spare', ...room, readFrom: ['spare', 'id'], sendAs: 'object', nullable: true },
      { name: 'seenIn', ...room, list: true, readAs: 'link', sendAs: 'link' },
      { name: 'homes', ...room, list: true, readFrom: ['homes', 'id'], sendAs: 'record' },
    ];
    const call = await lamps({ fields });
    const hall = { id: 6, name: 'Hall' };
    const seenIn = ['http://127.0.0.1/api/rooms/5/'];
    const { result } = await call('get', [1], {
      body: { id: 1, room: { id: 3 }, spare: null, seenIn, homes: [hall] },
    });
    expect(result).toMatchObject({ roomId: 3, spare: null, seenIn: [5], homes: [6] });
    const sent = await call('update', [result, { spare: 4 }], { body: { data: hall } });
    expect([sent.requests, sent.body]).toEqual([
      ['GET /api/rooms/6/', 'PUT /api/lamps/1'],
      { id: 1, roomId: 3, spare: { id: 4 }, seenIn: ['/api/rooms/5/'], homes: [hall] },
    ]);
  });

  it('may be the id, at the end of a link', async () => {
    const id = {
      name: 'id',
      type: 'integer',
      readFrom: ['_links', 'self', 'href'],
      readAs: 'link',
    };
    const call = await lamps({ fields: [id, name] });
    const _links = { self: { href: 'http://127.0.0.1/lamps/12{?projection}' } };
    const [found] = (await call('getList', [], { body: [{ name: 'Desk', _links }] })).result;
    expect(await call('update', [found, { name: 'Bed' }])).toEqual({
      requests: ['PUT /api/lamps/12'],
      body: { id: 12, name: 'Bed' },
      result: { ...found, name: 'Bed' },
    });
  });

  it('may be a decimal, or a time without a zone, which an update gives back exactly', async () => {
    const fields = [
      { name: 'price', format: 'decimal' },
      { name: 'litAt', type: 'datetime', timeZone: 'utc' },
      { name: 'dueAt', type: 'datetime', timeZone: 'local' },
    ];
    const call = await lamps({ fields });
    const body = {
      id: 1,
      price: 1.5,
      litAt: '2025-06-01T08:00:00.123456',
      dueAt: '2025-06-01T10:00:00',
    };
    const { result } = await call('get', [1], { body });
    expect(result).toEqual({
      id: 1,
      price: '1.5',
      litAt: '2025-06-01T08:00:00.123456Z',
      dueAt: new Date(2025, 5, 1, 10).toISOString(),
    });
    expect((await call('update', [result, {}])).body).toEqual({ ...body, price: '1.5' });
    expect(
      (await call('update', [result, { litAt: '2025-06-01T10:00:00+02:00' }])).body,
    ).toMatchObject({
      litAt: '2025-06-01T08:00:00',
    });
  });
});

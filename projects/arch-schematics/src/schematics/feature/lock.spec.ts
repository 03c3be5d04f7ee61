import { compileErrors } from '../../../test/compiling';
import { liveRepository, sentHeader } from '../../../test/live-repository';
import { newApp, runSchematic } from '../../../test/schematic-runner';
import { appWith, codeIn, textOf, ticket, update } from '../../../test/updating';

const base = {
  name: 'ticket',
  api: '/api/tickets',
  idType: 'number',
  fields: ['title', 'notes?:text', 'version:integer'],
};
const stored = { id: 1, title: 'Leak', version: 4 };
const patch = { endpoints: { update: { verb: 'PATCH' } } };
const changed = 'This ticket has been changed since you opened it.';

async function tickets(spec: object) {
  const tree = await appWith({ ...base, layers: ['domain', 'data'], ...spec });
  return liveRepository(tree, `${ticket}/data/http-ticket-repository`);
}

const generate = async (options: object) =>
  runSchematic('feature', { ...base, fields: base.fields.join(), ...options }, await newApp());

describe('a version lock', () => {
  it('sends the version of the record that is given, by PUT, PATCH and DELETE', async () => {
    const call = await tickets({ lock: 'version' });
    const changes = { title: 'Leak', notes: 'Wet', version: 9 };
    expect((await call('update', [stored, changes])).body).toEqual({ ...stored, notes: 'Wet' });
    expect((await call('delete', [stored])).requests).toEqual(['DELETE /api/tickets/1?version=4']);
    const patching = await tickets({ lock: 'version', ...patch });
    expect((await patching('update', [stored, changes])).body).toMatchObject({ version: 4 });
  });

  it('sends a readOnly time as the server gave it', async () => {
    const at = { name: 'at', type: 'datetime', timeZone: 'utc', readOnly: true };
    const call = await tickets({ lock: 'version:at', fields: ['title', at] });
    const body = { id: 1, title: 'Leak', at: '2025-06-01T08:00:00.123456' };
    const { result } = await call('get', [1], { body });
    expect((await call('update', [result, {}])).body).toEqual(body);
    expect((await call('delete', [result])).requests[0]).toContain(`?at=${body.at}`);
  });

  it('sends nothing for a record that came without its version', async () => {
    const call = await tickets({ lock: 'version' });
    await expect(call('update', [{ id: 1 }, {}])).rejects.toThrow('must send "version"');
    await expect(call('delete', [{ id: 1 }])).rejects.toThrow('must send "version"');
  });

  it('tells a record that has changed from one that is in use', async () => {
    const call = await tickets({ lock: 'version' });
    const remove = (version: number) =>
      call('delete', [stored], { status: 409 }, { body: { ...stored, version } });
    await expect(remove(5)).rejects.toMatchObject({ kind: 'conflict', message: changed });
    await expect(remove(4)).rejects.toMatchObject({ name: 'HttpErrorResponse', status: 409 });
  });

  it('has no input and no column, and follows its field to a new name', async () => {
    const tree = await appWith({ ...base, lock: 'version' });
    expect(textOf(tree, 'form-page.html') + textOf(tree, 'list-page.html')).not.toMatch(/version/i);
    const renamed = (await update(tree, { renameField: ['version:rev'] })).tree;
    expect(JSON.parse(textOf(renamed, '/feature.json')).lock).toBe('version:rev');
    expect(textOf(renamed, 'http-ticket-repository.ts')).toContain("versionOf(ticket, 'rev')");
    await expect(update(tree, { removeFields: ['version'] })).rejects.toThrow('--lock');
  });
});

describe('an ETag lock', () => {
  const tagged = (ETag: string) => ({ body: stored, headers: { ETag } });

  it.each([{}, patch])('sends the ETag of the record in If-Match, not in the body', async (how) => {
    const call = await tickets({ lock: 'etag', ...how });
    const { result } = await call('get', [1], tagged('"a"'));
    const plain = JSON.parse(JSON.stringify(result));
    const saved = await call('update', [plain, { title: 'Flood' }], tagged('"b"'));
    expect(sentHeader('If-Match')).toEqual(['"a"']);
    expect(saved.body).not.toHaveProperty('$etag');

    await expect(call('delete', [saved.result], { status: 412 })).rejects.toThrow(changed);
    expect(sentHeader('If-Match')).toEqual(['"b"']);
  });

  // The cache shows a reply at once only if it has all that the record had.
  it.each([{ status: 204 }, { body: { ...stored, title: 'Flood' } }])(
    'keeps the old ETag after the reply %j, which has none',
    async (reply) => {
      const call = await tickets({ lock: 'etag' });
      const before = { ...stored, $etag: '"a"' };
      const { result } = await call('update', [before, { title: 'Flood' }], reply);
      expect(result).toEqual({ ...before, title: 'Flood' });
    },
  );

  it('sends nothing for a record that was read without an ETag', async () => {
    const call = await tickets({ lock: 'etag' });
    const { result } = await call('get', [1], { body: stored });
    await expect(call('update', [result, {}])).rejects.toThrow('Access-Control-Expose-Headers');
    expect(sentHeader('If-Match')).toEqual([]);
  });
});

it('sends an idempotency key beside a media type', async () => {
  const contentType = 'application/ld+json';
  const call = await tickets({ idempotencyKey: true, endpoints: { create: { contentType } } });
  expect((await call('create', [{ title: 'Leak' }, 'k1'])).body).toEqual({ title: 'Leak' });
  expect([sentHeader('Idempotency-Key'), sentHeader('Content-Type')]).toEqual([
    ['k1'],
    [contentType],
  ]);
});

describe('the in-memory repository', () => {
  const inMemory = async (spec: object) => {
    const tree = await appWith({ ...base, layers: ['domain', 'data'], ...spec });
    const call = liveRepository(tree, `${ticket}/data/in-memory-ticket-repository`);
    return async (method: string, ...given: unknown[]) => (await call(method, given)).result;
  };

  it.each([
    ['etag', 'string'],
    ['version', 'integer'],
    ['version', 'string'],
    ['version', 'datetime'],
  ])('refuses a stale record under the lock %s, with a version of type %s', async (lock, type) => {
    const call = await inMemory({ lock, fields: ['title', `version:${type}`] });
    const first = await call('create', { title: 'Leak' });
    const second = await call('update', first, { title: 'Flood' });
    await expect(call('update', first, {})).rejects.toMatchObject({ kind: 'conflict' });
    await expect(call('delete', first)).rejects.toThrow(changed);
    await call('delete', second);
    expect(await call('getList')).toEqual([]);
  });

  it('makes one record for one key', async () => {
    const call = await inMemory({ idempotencyKey: true });
    for (const key of ['a', 'a', 'b']) await call('create', { title: key }, key);
    expect(await call('getList')).toMatchObject([{ title: 'a' }, { title: 'b' }]);
  });
});

describe('the option', () => {
  it.each(['version', 'etag'])('%s is added and removed by --update', async (lock) => {
    const open = await appWith(base);
    const locked = (await update(open, { lock })).tree;
    expect(codeIn(locked)).toEqual(codeIn(await appWith({ ...base, lock })));
    expect(compileErrors(locked)).toEqual([]);
    const unlocked = (await update(locked, { lock: 'none' })).tree;
    expect(textOf(unlocked, 'http-ticket-repository.ts')).toBe(
      textOf(open, 'http-ticket-repository.ts'),
    );
    expect(textOf(unlocked, 'form-page.html')).toContain('Version');
  });

  it('is hinted at by the name of a field, and never guessed', async () => {
    const { tree, output } = await generate({ fields: 'title,revision:integer' });
    expect(output).toContain('--lock version:revision');
    expect(textOf(tree, 'form-page.html')).toContain('Revision');
    expect((await generate({ lock: 'none' })).output).not.toContain('any other field');
  });

  it.each([
    [{ lock: 'etags' }, 'A lock is "etag", "version"'],
    [{ lock: 'version:versoin' }, 'Did you mean "version"?'],
    [{ lock: 'version:notes' }, 'is not one integer'],
    [{ lock: 'version:id', fields: 'id:number,title' }, 'is the id'],
    [{ lock: 'etag', methods: ['getList', 'update'] }, 'needs the method get or watch'],
    [{ lock: 'version', methods: ['getList', 'get'] }, 'needs the method update or delete'],
    [{ idempotencyKey: true, methods: ['get'] }, 'needs the method create'],
  ])('%j is refused', async (options, message) => {
    await expect(generate(options)).rejects.toThrow(message);
  });
});

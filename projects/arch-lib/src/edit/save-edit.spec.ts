import { HttpErrorResponse } from '@angular/common/http';
import { TestBed } from '@angular/core/testing';
import { EditConflict, type EditInput, type RunContext, saveEdit } from 'arch-lib';
import { topic, WriteUseCase } from 'arch-lib/cache';
import * as fc from 'fast-check';
import { defer, of } from 'rxjs';
import { search } from '../../../property-search';

type Doc = Record<string, any>;
/** A status to fail with, after storing or not, or what a colleague does just before the request. */
type Trouble = { status: number; stored?: boolean } | Doc | undefined;

/** A record behind a version lock. */
function serve(record: Doc, troubles: { reads?: Trouble[]; writes?: Trouble[] } = {}) {
  const server = { record: { ...record, version: 1 } as Doc, sent: [] as Doc[], save };
  const store = (values: Doc) =>
    (server.record = { ...server.record, ...values, version: server.record['version'] + 1 });
  const answer = (trouble: Trouble, work: () => Doc) => {
    if (trouble && 'status' in trouble) {
      if (trouble.stored) work();
      throw new HttpErrorResponse({ status: trouble.status });
    }
    if (trouble) store(trouble);
    return of(work());
  };
  const write = (latest: Doc, values: Doc) => {
    server.sent.push(values);
    return answer(troubles.writes?.shift(), () => {
      if (latest['version'] === server.record['version']) return store(values);
      throw new HttpErrorResponse({ status: 409 });
    });
  };
  class Update extends WriteUseCase<EditInput<Doc, Doc>, Doc> {
    protected changes = () => topic('doc').one(1);
    protected execute(edit: EditInput<Doc, Doc>, context: RunContext) {
      const read = () => defer(() => answer(troubles.reads?.shift(), () => server.record));
      return saveEdit(edit, { read, write, context });
    }
  }
  async function save(edit: EditInput<Doc, Doc>) {
    const result = await TestBed.runInInjectionContext(() => new Update()).run(edit);
    return result.ok ? undefined : result.failure;
  }
  return server;
}

async function merged(base: unknown, mine: unknown, theirs: unknown) {
  const server = serve({ x: theirs });
  const failure = await server.save({ from: { x: base }, changes: { x: mine } });
  if (!failure) return server.record['x'];
  expect([failure, server.sent]).toEqual([expect.any(EditConflict), []]);
  return 'conflict';
}

const row = (id: number, count = 1, note = '') => ({ id, count, note });

describe('the merge of a field', () => {
  it.each([
    ['only mine changed', 'a', 'b', 'a', 'b'],
    ['only theirs changed', 'a', 'a', 'c', 'c'],
    ['both changed alike', 'a', 'b', 'b', 'b'],
    ['both changed', 'a', 'b', 'c', 'conflict'],
    ['mine emptied, theirs changed', 'a', '', 'c', 'conflict'],
    ['one kind of nothing for another', null, '', 'c', 'c'],
    ['false and 0 are values', undefined, false, 0, 'conflict'],
    ['equal dates', new Date(1), new Date(1), new Date(2), new Date(2)],
    ['other properties', { a: 1, b: 1 }, { a: 2, b: 1 }, { a: 1, b: 2 }, { a: 2, b: 2 }],
    ['an object removed and changed', { a: 1 }, undefined, { a: 2 }, 'conflict'],
    ['another record picked', row(1), row(2), row(1, 5), 'conflict'],
    ['each adds an item', ['a'], ['a', 'b'], ['a', 'c'], ['a', 'c', 'b']],
    ['each adds the first item', undefined, ['b'], ['c'], ['c', 'b']],
    ['one adds, one removes', [1, 2], [0, 1, 2], [1], [0, 1]],
    ['mine emptied the list', [1], undefined, [1, 2], [2]],
    ['one moves, one adds', [1, 2], [2, 1], [1, 2, 3], [2, 1, 3]],
    ['one item replaced in two ways', [10, 20], [11, 20], [12, 20], 'conflict'],
    ['both remove, one adds', [1, 2], [2], [2, 3], [2, 3]],
    ['both move', [1, 2, 3], [2, 1, 3], [1, 3, 2], 'conflict'],
    ['items that repeat', [1, 1], [1, 2], [3, 1], 'conflict'],
    ['other cells of a row', [row(1)], [row(1, 2)], [row(1, 1, 'n')], [row(1, 2, 'n')]],
    ['one cell of a row', [row(1)], [row(1, 2)], [row(1, 3)], 'conflict'],
    ['a row removed and changed', [row(1), row(2)], [row(2)], [row(1, 3), row(2)], 'conflict'],
    [
      'a new row with no id',
      [row(1)],
      [row(1), { count: 9 }],
      [row(1, 3)],
      [row(1, 3), { count: 9 }],
    ],
    ['a row with no id, changed twice', [{ a: 1 }], [{ a: 2 }], [{ a: 3 }], 'conflict'],
  ])('%s', async (_what, base, mine, theirs, expected) => {
    expect(await merged(base, mine, theirs)).toEqual(expected);
  });

  it('keeps each addition and each removal of both sides', async () => {
    const list = fc.subarray([1, 2, 3, 4, 5, 6]);
    const property = fc.asyncProperty(list, list, list, async (base, mine, theirs) => {
      const stays = (item: number) =>
        base.includes(item) ? mine.includes(item) && theirs.includes(item) : true;
      const hasOwn = (side: number[], other: number[]) =>
        side.some((item) => !base.includes(item) && !other.includes(item));
      const bothRemove = base.some((item) => !mine.includes(item) && !theirs.includes(item));
      fc.pre(!(bothRemove && hasOwn(mine, theirs) && hasOwn(theirs, mine)));
      const expected = new Set([...mine, ...theirs].filter(stays));
      expect([...(await merged(base, mine, theirs))].sort()).toEqual([...expected].sort());
    });
    await fc.assert(property, search({ seed: 27, numRuns: 200 }));
  });

  it('ends for records that refer to themselves', async () => {
    const loop = (name: string) => {
      const record: Doc = {};
      return Object.assign(record, { self: record, name });
    };
    expect(await merged(loop('a'), loop('b'), loop('c'))).toBe('conflict');
  });
});

describe('saveEdit', () => {
  const from = { title: 'Old', text: 'Old' };
  const edit = { from, changes: { ...from, title: 'Mine' } };

  it('names the fields that both have changed, and gives the latest record', async () => {
    const server = serve({ title: 'Theirs', text: 'Theirs' });
    expect(await server.save(edit)).toMatchObject({
      kind: 'conflict',
      fields: ['title'],
      latest: server.record,
    });
  });

  it('merges again when the lock refuses', async () => {
    const server = serve(from, { writes: [{ text: 'Theirs' }] });
    expect(await server.save(edit)).toBeUndefined();
    expect(server.record).toEqual({ title: 'Mine', text: 'Theirs', version: 3 });
  });

  it('finds a conflict that arose between its read and its write', async () => {
    const server = serve(from, { writes: [{ title: 'Theirs' }] });
    expect(await server.save(edit)).toBeInstanceOf(EditConflict);
    expect(server.record['title']).toBe('Theirs');
  });

  it('gives up on a record that keeps changing', async () => {
    const server = serve(from, { writes: Array.from({ length: 9 }, (_, text) => ({ text })) });
    expect([(await server.save(edit))?.status, server.sent.length]).toEqual([409, 4]);
  });

  it('does not repeat after a 409 that is not about the lock', async () => {
    const server = serve(from, { writes: [{ status: 409 }] });
    expect([(await server.save(edit))?.status, server.sent.length]).toEqual([409, 1]);
  });

  it.each([0, 502, 504, 524])(
    'finds out by reading that it was saved, after %i',
    async (status) => {
      const server = serve(from, { writes: [{ status, stored: true }] });
      expect([await server.save(edit), server.sent.length]).toEqual([undefined, 1]);
    },
  );

  it('sends a lost request once more, and no more', async () => {
    expect(await serve(from, { writes: [{ status: 0 }] }).save(edit)).toBeUndefined();
    const server = serve(from, { writes: [{ status: 0 }, { status: 0 }] });
    expect([(await server.save(edit))?.isOutcomeUnknown, server.sent.length]).toEqual([true, 2]);
  });

  it.each([
    ['the server may still be at it', { writes: [{ status: 504 }] }],
    ['the read fails too', { writes: [{ status: 0 }], reads: [undefined, { status: 500 }] }],
    ['the second try is refused', { writes: [{ status: 0 }, { status: 500 }] }],
    ['another value is there', { writes: [{ status: 0 }], reads: [undefined, { title: 'X' }] }],
  ])('says that it does not know when %s', async (_when, troubles) => {
    expect((await serve(from, troubles).save(edit))?.isOutcomeUnknown).toBe(true);
  });

  it('is surely not saved when only a read has failed', async () => {
    expect(await serve(from, { reads: [{ status: 0 }] }).save(edit)).toMatchObject({
      isOutcomeUnknown: false,
      message: 'The server could not be reached.',
    });
  });

  it('merges nothing of an exact edit', async () => {
    const failure = await serve({ ...from, text: 'Theirs' }).save({ ...edit, exact: true });
    expect(failure).toMatchObject({ fields: ['text'] });
  });

  it('writes an exact edit that changes nothing, so that the lock refuses a late one', async () => {
    const server = serve(from);
    await server.save({ from, changes: from });
    expect(server.record['version']).toBe(1);
    await server.save({ from, changes: from, exact: true });
    expect(server.record['version']).toBe(2);
  });

  it('gives a function the latest record, anew after the lock has refused', async () => {
    const server = serve({ count: 1 }, { writes: [{ count: 10 }] });
    await server.save({ edit: ({ count }) => ({ count: count + 1 }) });
    expect(server.record['count']).toBe(11);
  });

  it('does not apply a function twice when its reply is lost', async () => {
    const server = serve({ count: 1 }, { writes: [{ status: 0, stored: true }] });
    expect(await server.save({ edit: ({ count }) => ({ count: count + 1 }) })).toBeUndefined();
    expect(server.record['count']).toBe(2);
  });
});

import { signal } from '@angular/core';
import { command, query, withOptimistic } from 'arch-lib';
import { flush } from 'arch-lib/testing';
import { inPage, manual } from '../../test/app';

const file = new File([''], 'a');
const circular = (name: string) => {
  const list: unknown[] = [name];
  list.push({ list });
  return list;
};

async function loadsFor(first: unknown, second: unknown) {
  const [input, source] = [signal(first), jest.fn()];
  inPage(() => query(source, { input: () => ({ input: input() }) }));
  await flush();
  input.set(second);
  await flush();
  return source.mock.calls.length;
}

describe("a query's input", () => {
  it.each([
    ['fields in another order', { a: 1, b: [NaN] }, { b: [NaN], a: 1, c: undefined }],
    ['a date', new Date(5), new Date(5)],
    ['a set', new Set([1, 2, [3]]), new Set([2, [3], 1])],
    [
      'a map',
      new Map([
        ['a', [1]],
        ['b', [2]],
      ]),
      new Map([
        ['b', [2]],
        ['a', [1]],
      ]),
    ],
    ['one file', [file], [file]],
    ['a cycle', circular('a'), circular('a')],
  ])('is the same with %s', async (_what, first, second) =>
    expect(await loadsFor(first, second)).toBe(1),
  );

  it.each([
    ['date', new Date(5), new Date(6)],
    ['set', new Set([1]), new Set([1, 2])],
    ['map', new Map([['a', 1]]), new Map([['a', 2]])],
    ['file of that name', file, new File([''], 'a')],
    ['cycle', circular('a'), circular('b')],
    ['type', [], {}],
    ['length', [1], [1, undefined]],
    ['empty value', null, undefined],
  ])('is new with another %s', async (_what, first, second) =>
    expect(await loadsFor(first, second)).toBe(2),
  );

  it('that is computed again and is equal keeps an optimistic edit', async () => {
    const view = signal({ folder: 'inbox', isOpen: false });
    const [{ name, rename }] = inPage(() => {
      const name = query((_: object) => 'old', { input: () => ({ folder: view().folder }) });
      return {
        name,
        rename: command(manual().source, { use: [withOptimistic(name, () => 'new')] }),
      };
    });
    await flush();
    void rename.run();
    view.set({ folder: 'inbox', isOpen: true });
    await flush();
    expect(name.value()).toBe('new');
  });
});

it("a command's key is compared by value too", () => {
  const server = manual<number>();
  const [save] = inPage(() => command(server.source, { key: (id) => ({ id }) }));
  for (const id of [1, 1, 2]) void save.run(id);
  expect(server.inputs()).toEqual([1, 2]);
});

import { inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  command,
  type Page,
  pager,
  type PageRequest,
  query,
  type RunContext,
  withOptimistic,
} from 'arch-lib';
import { DataCache, topic, type Topics, withCache, withId, withInvalidation } from 'arch-lib/cache';
import { flush } from 'arch-lib/testing';
import { inPage } from '../../../test/app';
import {
  backend,
  GetProduct,
  type Product,
  product,
  PRODUCTS,
  saved,
} from '../../../test/products';

const ROWS = topic(
  'rows',
  withId(({ id }: Product) => id),
);
const call = (name: string) => (_: unknown, context: RunContext) =>
  backend().call<any>(name, context);
const open = (name: string, reads: Topics) =>
  inPage(() => query(call(name), { use: [withCache(name, { reads })] }));

async function loaded(name: string, reads: Topics, value: unknown) {
  const opened = open(name, reads);
  await flush();
  await backend().answer(-1, value);
  return opened;
}

async function write(changes: Topics, reply?: unknown) {
  void inPage(() => command(call('write'), { use: [withInvalidation(changes)] }))[0].run(0);
  await backend().answer(-1, reply);
}

describe("a write's reply", () => {
  it("shows at once in the record's reads and in the lists' rows, which are then confirmed", async () => {
    const [one] = await loaded('one', ROWS.one(1), product(1));
    const [list] = await loaded('list', ROWS, [product(1), product(2)]);
    const [page] = await loaded('page', ROWS, { items: [product(1)], total: 9 });
    const other = list.value()[1];
    await write(ROWS.one(1), product(1, 'new'));
    expect([one.state(), list.value(), page.value()]).toEqual([
      { status: 'success', value: product(1, 'new') },
      [product(1, 'new'), product(2)],
      { items: [product(1, 'new')], total: 9 },
    ]);
    expect(list.value()[1]).toBe(other);
    expect(backend().names().slice(4).sort()).toEqual(['list', 'one', 'page']);
  });

  it('is what a page that opens later shows as loaded', async () => {
    (await loaded('one', ROWS.one(1), product(1)))[1].dispose();
    await write(ROWS.one(1), product(1, 'new'));
    expect(open('one', ROWS.one(1))[0].state()).toEqual({
      status: 'success',
      value: product(1, 'new'),
    });
  });

  it.each([
    ['a first load', false],
    ['a refresh', true],
  ])('is not undone by %s from before it', async (_what, isRefresh) => {
    const [one] = isRefresh
      ? await loaded('one', ROWS.one(1), product(1))
      : open('one', ROWS.one(1));
    if (isRefresh) void one.reload();
    await flush();
    const early = backend().names().length - 1;
    await write(ROWS.one(1), product(1, 'new'));
    await backend().answer(early, product(1));
    expect([one.value(), backend().names().at(-1)]).toEqual([product(1, 'new'), 'one']);
  });

  it("reaches a pager's later pages", async () => {
    const source = ({ page }: PageRequest, context: RunContext) =>
      backend().call<Page<Product>>(`page ${page}`, context);
    const [rows] = inPage(() =>
      pager(source, { key: ({ id }) => id, use: [withCache('pages', { reads: ROWS })] }),
    );
    await flush();
    await backend().answer(0, { items: [product(1)], hasMore: true });
    void rows.loadMore();
    await backend().answer(1, { items: [product(2)], hasMore: false });
    await write(ROWS.one(2), product(2, 'new'));
    expect(rows.items()).toEqual([product(1), product(2, 'new')]);
  });

  it('takes the place of its own optimistic edit', async () => {
    const [one] = await loaded('one', ROWS.one(1), { id: 1, likes: 5 });
    const like = withOptimistic(one, (row) => ({ ...row, likes: row.likes + 1 }));
    void inPage(() => command(call('like'), { use: [like, withInvalidation(ROWS.one(1))] }))[0].run(
      0,
    );
    await backend().answer(-1, { id: 1, likes: 6 });
    expect(one.value().likes).toBe(6);
  });

  it.each([
    ['lacks a field of the row', ROWS.one(1), product(1), { id: 1, ok: true }],
    ['has another type in a field', ROWS.one(1), product(1), { id: 1, name: { en: 'new' } }],
    ['is another record', ROWS.one(1), product(1), product(2, 'new')],
    ['is nothing', ROWS.one(1), product(1), null],
    [
      "meets a list in the record's own read",
      ROWS.one(1),
      [product(1, 'a tag')],
      product(1, 'new'),
    ],
    ['meets a sum', ROWS, 7, product(1, 'new')],
    ['meets rows that only refer to its topic', [PRODUCTS, ROWS], [product(1)], product(1, 'new')],
  ])(
    'that %s is left out, and the old value does not pass for loaded',
    async (_what, reads, value, reply) => {
      (await loaded('read', reads, value))[1].dispose();
      await write(ROWS.one(1), reply);
      expect(open('read', reads)[0].state()).toEqual({ status: 'loading', value });
    },
  );

  it('is left out for a topic with no id, likewise', async () => {
    const visit = () => inPage(() => query(inject(GetProduct), { input: () => 1 }));
    const [, page] = visit();
    await flush();
    await backend().answer(0, product(1));
    page.dispose();
    await saved(1);
    const [next] = visit();
    await flush();
    expect(next.status()).toBe('loading');
    await backend().answer(-1, product(1, 'new'));
    expect(visit()[0].state()).toEqual({ status: 'success', value: product(1, 'new') });
  });
});

it('a delete takes its row out of the lists at once', async () => {
  const [page] = await loaded('page', ROWS, { items: [product(1), product(2)], total: 9 });
  await write(ROWS.deleted(1));
  expect(page.value()).toEqual({ items: [product(2)], total: 8 });
});

describe('DataCache.patch', () => {
  const rename = (record: ReturnType<typeof ROWS.one>) =>
    TestBed.inject(DataCache).patch(record, (row: Product) => ({ ...row, name: 'new' }));

  it('changes a record wherever it is, with no request', async () => {
    const [one] = await loaded('one', ROWS.one(1), product(1));
    const [list] = await loaded('list', ROWS, [product(1), product(2)]);
    rename(ROWS.one(1));
    await flush();
    expect([one.value(), list.value(), backend().names().length]).toEqual([
      product(1, 'new'),
      [product(1, 'new'), product(2)],
      2,
    ]);
  });

  it('says what a topic with no id lacks', () => {
    expect(() => rename(PRODUCTS.one(1))).toThrow(/topic\('products', withId/);
  });
});

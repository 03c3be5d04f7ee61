import { inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  command,
  type FailureKind,
  pager,
  query,
  withGlobalFailure,
  withOptimistic,
  withTimeout,
} from 'arch-lib';
import { DataCache, provideDataCache, withInvalidation } from 'arch-lib/cache';
import { reducer } from 'arch-lib/reducer';
import { flush } from 'arch-lib/testing';
import { map } from 'rxjs';
import { announcements, inPage, manual, setUp } from '../../../test/app';
import {
  backend,
  DeleteProduct,
  GetProduct,
  ListProducts,
  PageProducts,
  type Product,
  product,
  PRODUCTS,
  saved,
  SaveProduct,
} from '../../../test/products';

const openList = () => inPage(() => query(inject(ListProducts)));
const openOne = (id: number) =>
  inPage(() => query(inject(GetProduct), { input: () => id, use: [withGlobalFailure()] }));
const callsAfter = (count: number) => backend().names().slice(count);

/** A list, and the pages of products 1 and 2, all loaded. */
async function loaded() {
  setUp(provideDataCache({ freshFor: Infinity }));
  const [list, one] = [openList(), openOne(1), openOne(2)];
  await flush();
  await backend().answer(0, [product(1), product(2)]);
  await backend().answer(1, product(1));
  await backend().answer(2, product(2));
  return { list: list[0], listPage: list[1], one: one[0], onePage: one[1] };
}

describe('a write', () => {
  it('refreshes its record and the lists silently, and no other record', async () => {
    const { list } = await loaded();
    await saved(1);
    expect([callsAfter(3), list.status()]).toEqual([['save 1 new', 'get 1', 'list'], 'success']);
  });

  it('shows among the entries, as the cause of what it outdated', async () => {
    const { listPage } = await loaded();
    listPage.dispose();
    const entries = () =>
      TestBed.inject(DataCache)
        .entries()
        .map((entry) => [entry.label, entry.input, entry.readers, entry.status, entry.outdatedBy]);
    await saved(1);
    expect(entries()).toEqual([
      ['ListProducts', undefined, 0, 'outdated', 'SaveProduct'],
      ['GetProduct', 1, 1, 'loading', 'SaveProduct'],
      ['GetProduct', 2, 1, 'loaded', undefined],
    ]);
    await backend().answer(-1, product(1, 'new'));
    expect(TestBed.inject(DataCache).entries()[1]).toMatchObject({
      status: 'loaded',
      value: product(1, 'new'),
    });
  });

  it('does so after its page has gone', async () => {
    const { list } = await loaded();
    const [save, form] = inPage(() => command(inject(SaveProduct)));
    void save.run(product(3));
    form.dispose();
    await backend().answer(3);
    await backend().answer(4, [product(3)]);
    expect(list.value()).toEqual([product(3)]);
  });

  it.each<[FailureKind, number]>([
    ['network', 1],
    ['server', 1],
    ['validation', 0],
    ['forbidden', 0],
  ])('that fails with %s causes %i refreshes', async (kind, count) => {
    await loaded();
    void TestBed.inject(SaveProduct).run(product(3));
    await backend().refuse(3, kind);
    expect(callsAfter(4)).toHaveLength(count);
  });

  it('that times out refreshes too, as its outcome is unknown', async () => {
    jest.useFakeTimers({ doNotFake: ['queueMicrotask'] });
    await loaded();
    void inPage(() => command(inject(DeleteProduct), { use: [withTimeout(100)] }))[0].run(1);
    await jest.advanceTimersByTimeAsync(100);
    await flush();
    expect(callsAfter(4)).toEqual(['get 1', 'list']);
  });

  it('and two more that end with it refresh each started reader once', async () => {
    await loaded();
    openList();
    for (const id of [3, 4, 5]) void TestBed.inject(SaveProduct).run(product(id));
    await flush();
    for (const call of [3, 4, 5]) backend().resolve(call);
    await flush();
    await backend().answer(-1, []);
    expect(callsAfter(6)).toEqual(['list']);
  });

  it('reaches a stopped reader when it starts', async () => {
    const { listPage } = await loaded();
    listPage.stop('covered');
    await saved(3);
    await saved(4);
    expect(callsAfter(5)).toEqual([]);
    listPage.start('return');
    expect(callsAfter(5)).toEqual(['list']);
  });

  it('waits for a reader that has been refreshed before, and has stopped since', async () => {
    const { listPage } = await loaded();
    await saved(3);
    await backend().answer(4, [product(3)]);
    listPage.stop('covered');
    await saved(4);
    expect(callsAfter(6)).toEqual([]);
    listPage.start('return');
    expect(callsAfter(6)).toEqual(['list']);
  });

  it('costs one request where the page reloads on its return anyway', async () => {
    const { list, listPage } = await loaded();
    listPage.lifecycle.observe(
      { onStart: (cause) => cause === 'return' && list.reload() },
      listPage,
    );
    listPage.stop('covered');
    await saved(3);
    listPage.start('return');
    await backend().answer(-1, [product(3)]);
    expect([list.value(), callsAfter(4)]).toEqual([[product(3)], ['list']]);
  });

  it('leaves alone a reader that is disposed before it could catch up', async () => {
    const { listPage } = await loaded();
    TestBed.inject(DataCache).invalidate(PRODUCTS.one(3));
    listPage.dispose();
    await flush();
    expect(callsAfter(3)).toEqual([]);
  });

  it('during a first load lets that show, and one more read follow', async () => {
    const [list] = openList();
    await flush();
    await saved(1);
    await backend().answer(0, [product(1)]);
    expect(list.state()).toEqual({ status: 'success', value: [product(1)] });
    await backend().answer(2, [product(1, 'new')]);
    expect([list.value(), backend().names().length]).toEqual([[product(1, 'new')], 3]);
  });

  it('is not missed when an update by hand cancels its refresh', async () => {
    const { list } = await loaded();
    await saved(3);
    list.update((rows) => rows.slice(1));
    await flush();
    await backend().answer(-1, [product(3)]);
    expect(list.value()).toEqual([product(3)]);
  });

  it('replaces its own optimistic edit with what the server has, and counts it once', async () => {
    const { list } = await loaded();
    const [add] = inPage(() =>
      command(inject(SaveProduct), { use: [withOptimistic(list, (rows, row) => [...rows, row])] }),
    );
    void add.run(product(3));
    await backend().answer(3);
    expect(list.value()).toHaveLength(3);
    await backend().answer(4, [product(1), product(2), product(3)]);
    expect([list.value()?.length, callsAfter(4)]).toEqual([3, ['list']]);
  });

  it("in a dialog that is closed meanwhile is not undone by the page's next change", async () => {
    const { one } = await loaded();
    const [rename, dialog] = inPage(() => command(inject(SaveProduct)));
    void rename.run(product(1, 'renamed'));
    dialog.dispose();
    await backend().answer(3);
    await backend().answer(4, product(1, 'renamed'));
    void TestBed.inject(SaveProduct).run(one.value()!);
    expect(backend().names().at(-1)).toBe('save 1 renamed');
  });

  it('by a function source does the same through withInvalidation', async () => {
    await loaded();
    const server = manual<number>();
    void inPage(() => command(server.source, { use: [withInvalidation(PRODUCTS.one)] }))[0].run(2);
    server.calls[0].resolve('');
    await flush();
    expect(callsAfter(3)).toEqual(['get 2', 'list']);
  });
});

describe('a deleted record', () => {
  async function remove(id: number) {
    void TestBed.inject(DeleteProduct).run(id);
    await backend().answer(-1);
  }

  it('is not found on its open page, with no request and no toast, also after later writes', async () => {
    const { one } = await loaded();
    const shown = announcements();
    await remove(1);
    await backend().answer(-1, [product(2)]);
    await saved(3);
    expect([one.failure()?.kind, one.value(), shown]).toEqual(['notFound', undefined, []]);
    expect(callsAfter(3)).not.toContain('get 1');
  });

  it('does not show again from memory, on its page or in a list', async () => {
    const { listPage, onePage } = await loaded();
    listPage.dispose();
    onePage.dispose();
    await remove(1);
    expect([openOne(1)[0].state(), openList()[0].state(), openOne(2)[0].value()]).toEqual([
      { status: 'loading' },
      { status: 'loading' },
      product(2),
    ]);
  });

  it('comes back with a write to that record', async () => {
    const { one } = await loaded();
    await remove(1);
    await saved(1);
    await backend().answer(backend().names().lastIndexOf('get 1'), product(1, 'new'));
    expect(one.state()).toEqual({ status: 'success', value: product(1, 'new') });
  });
});

describe('a pager', () => {
  const page = (id: number, name = 'old', nextCursor: string | null = `>${id}`) => ({
    items: [product(id, name)],
    nextCursor,
  });
  const openPager = () => inPage(() => pager(inject(PageProducts), { key: ({ id }) => id }));

  async function scrolled(count: number) {
    const [list, scope] = openPager();
    await flush();
    for (let id = 1; id <= count; id++) {
      await backend().answer(-1, page(id));
      if (id < count) void list.loadMore();
    }
    return { list, scope };
  }

  it('keeps its ten pages through an invalidation, and changes them together', async () => {
    const { list } = await scrolled(10);
    const before = list.items();
    await saved(7);
    for (let id = 1; id <= 10; id++) {
      expect([list.items(), list.status(), list.isLoadingMore()]).toEqual([
        before,
        'success',
        false,
      ]);
      await backend().answer(-1, page(id, id === 7 ? 'new' : 'old'));
    }
    expect(list.items().map((row, at) => row === before[at] || row.name)).toEqual([
      ...Array(6).fill(true),
      'new',
      true,
      true,
      true,
    ]);
    expect(backend().names()).toHaveLength(21);
  });

  it('follows the new cursors, and ends where the list now does', async () => {
    const { list } = await scrolled(3);
    await saved(1);
    await backend().answer(-1, page(2));
    await backend().answer(-1, page(3, 'old', null));
    expect([callsAfter(4), list.items().map(({ id }) => id), list.hasMore()]).toEqual([
      ['page 1', 'page 2>2'],
      [2, 3],
      false,
    ]);
  });

  it('keeps its rows and shows the failure if a later page of the refresh fails', async () => {
    const { list } = await scrolled(2);
    await saved(1);
    await backend().answer(-1, page(1, 'new'));
    await backend().refuse(-1, 'network');
    expect([list.items().length, list.failure()?.kind, list.loadMoreFailure()]).toEqual([
      2,
      'network',
      undefined,
    ]);
  });

  it('shows a known first page at once, takes edits, and loads more after its refresh', async () => {
    (await scrolled(1)).scope.dispose();
    const [list] = openPager();
    expect(list.items()).toEqual([product(1)]);
    await flush();
    list.update((rows) => [product(9), ...rows]);
    void list.loadMore();
    await backend().answer(1, page(1));
    await backend().answer(2, page(2));
    expect(list.items().map(({ id }) => id)).toEqual([9, 1, 2]);
  });
});

it("a reducer's effect follows a read through watch, until its page ends", async () => {
  const [{ state, dispatch }, page] = inPage(
    () =>
      reducer<Product[], 'open' | Product[], { type: 'watch' }>({
        initial: [],
        update: (state, action) =>
          action === 'open' ? { state, effects: [{ type: 'watch' }] } : { state: action },
        handlers: (list = inject(ListProducts)) => ({
          watch: { run: () => list.watch().pipe(map((result) => (result.ok ? result.value : []))) },
        }),
      }),
    [ListProducts],
  );
  dispatch('open');
  await flush();
  await backend().answer(0, [product(1)]);
  await saved(1);
  await backend().answer(2, [product(1, 'new')]);
  page.dispose();
  await saved(1, 'later');
  expect([state(), callsAfter(3)]).toEqual([[product(1, 'new')], ['save 1 later']]);
});

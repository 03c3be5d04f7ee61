import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  command,
  Failure,
  type FailureKind,
  type Page,
  pager,
  type PageRequest,
  withOptimistic,
} from 'arch-lib';
import { DataCache, topic, withCache } from 'arch-lib/cache';
import { flush } from 'arch-lib/testing';
import { Subject } from 'rxjs';
import { inPage, manual } from '../../test/app';
import { GetPeople, PEOPLE, PeopleServer, settle, withOwnFailure } from '../../test/people';

/** A row is its key, a letter, with any edits after it. */
const key = (row: string) => row[0];
const offline = new Failure('network');

async function start(options = {}) {
  const filter = signal<string | undefined>('all');
  const server = manual<PageRequest<string>, Page<string>>();
  const [list, page] = inPage(() => pager(server.source, { key, filter, ...options }));
  const answer = (call: number, rows: string, hasMore = true) => {
    server.calls[call].resolve({ items: rows.split(' '), hasMore });
    return flush();
  };
  await flush();
  await answer(0, 'a b');
  return { ...server, list, page, filter, answer, rows: () => list.items().join(' ') };
}

describe('pager', () => {
  it('loads by page number until the end, with one request for three calls in a row', async () => {
    const { list, inputs, answer, rows } = await start();
    const loads = [list.loadMore(), list.loadMore(), list.loadMore()];
    expect([list.isLoadingMore(), list.status()]).toEqual([true, 'success']);
    await answer(1, 'c', false);
    await Promise.all([...loads, list.loadMore()]);
    expect(inputs()).toEqual([
      { page: 1, filter: 'all' },
      { page: 2, filter: 'all' },
    ]);
    expect([rows(), list.hasMore(), list.isLoadingMore()]).toEqual(['a b c', false, false]);
  });

  it('loads by cursor, without a filter', async () => {
    const source = ({ cursor = 0 }: PageRequest<void, number>) => ({
      items: [cursor],
      nextCursor: cursor < 20 ? cursor + 10 : null,
    });
    const [list] = inPage(() => pager(source, { key: (item) => item }));
    await flush();
    for (let load = 0; load < 5; load++) await list.loadMore();
    expect([list.items(), list.hasMore()]).toEqual([[0, 10, 20], false]);
  });

  it('discards the pending page on refresh, and does not load more during one', async () => {
    const { list, calls, answer, rows } = await start();
    void list.loadMore();
    void list.reload({ silent: true });
    void list.loadMore();
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([false, true, false]);
    await answer(1, 'c');
    expect(rows()).toBe('a b');
    await answer(2, 'z a');
    expect(rows()).toBe('z a');
  });

  it('retries a failed page and keeps its rows meanwhile', async () => {
    const { list, calls, inputs, answer, rows } = await start();
    void list.loadMore();
    calls[1].reject(offline);
    await flush();
    expect([list.loadMoreFailure(), list.status(), rows()]).toEqual([offline, 'success', 'a b']);
    void list.loadMore();
    await answer(2, 'c');
    expect([inputs()[2].page, list.loadMoreFailure(), rows()]).toEqual([2, undefined, 'a b c']);
  });

  it('goes on from where it was after a failed refresh', async () => {
    const { list, calls, answer, rows } = await start();
    void list.reload();
    calls[1].reject(offline);
    await flush();
    void list.loadMore();
    await answer(2, 'c');
    expect([list.failure(), rows()]).toEqual([offline, 'a b c']);
  });

  it('starts over with a new filter, and drops the old one at once', async () => {
    const { list, filter, inputs, calls, answer, rows } = await start();
    list.update((items) => ['n', ...items]);
    void list.loadMore();
    filter.set('sale');
    expect([list.status(), rows(), list.hasMore(), list.isLoadingMore()]).toEqual([
      'loading',
      '',
      false,
      false,
    ]);
    calls[1].resolve({ items: ['c'], hasMore: true });
    await flush();
    await answer(2, 's');
    expect([rows(), inputs()[2]]).toEqual(['s', { page: 1, filter: 'sale' }]);
    filter.set(undefined);
    expect(list.status()).toBe('idle');
  });

  it("with keepPrevious, shows the old rows but does not load the old filter's next page", async () => {
    const { list, filter, calls, rows } = await start({ keepPrevious: true });
    filter.set('sale');
    await list.loadMore();
    await flush();
    calls[1].reject(offline);
    await flush();
    await list.loadMore();
    expect([rows(), calls.length]).toEqual(['a b', 2]);
  });

  it('keeps edits made while a page loads, and shows no key twice when pages shift', async () => {
    const { list, answer, rows } = await start();
    void list.loadMore();
    list.update(() => ['n', 'b!']);
    await answer(1, 'a b c c n');
    expect(rows()).toBe('n b! c');
  });

  it('keeps edits made during a refresh, and drops those from before it', async () => {
    const { list, answer, rows } = await start();
    list.update(([, b]) => ['a!', b]);
    void list.reload();
    list.update(([a]) => ['n', a]);
    await answer(1, 'a b c');
    expect(rows()).toBe('n a c');
  });

  it('takes an optimistic edit back', async () => {
    const { list, rows } = await start();
    const [remove] = inPage(() =>
      command((_row: string) => Promise.reject(offline), {
        use: [withOptimistic(list, (items, row) => items.filter((item) => item !== row))],
      }),
    );
    const result = remove.run('a');
    expect(rows()).toBe('b');
    await result;
    expect(rows()).toBe('a b');
  });

  it('replaces a page when its stream sends it again, and ends the streams with its owner', async () => {
    const streams = [new Subject<Page<string>>(), new Subject<Page<string>>()];
    const [list, page] = inPage(() => pager(({ page }: PageRequest) => streams[page - 1], { key }));
    await flush();
    streams[0].next({ items: ['a', 'b'], hasMore: true });
    void list.loadMore();
    streams[1].next({ items: ['c'], hasMore: false });
    streams[0].next({ items: ['a2', 'x'], hasMore: true });
    streams[1].next({ items: ['c2', 'd'], hasMore: false });
    expect([list.items().join(' '), list.hasMore()]).toEqual(['a2 x c2 d', false]);
    page.dispose();
    expect(streams.map(({ observed }) => observed)).toEqual([false, false]);
  });

  it("keeps a row that moves from one page's stream to another's", async () => {
    const streams = [new Subject<Page<string>>(), new Subject<Page<string>>()];
    const [list] = inPage(() => pager(({ page }: PageRequest) => streams[page - 1], { key }));
    await flush();
    streams[0].next({ items: ['a', 'b'], hasMore: true });
    void list.loadMore();
    streams[1].next({ items: ['b', 'c'], hasMore: false });
    streams[0].next({ items: ['n', 'a'], hasMore: true });
    expect(list.items().join(' ')).toBe('n a b c');
  });
});

it('takes keys of several parts, and dates, by their value', async () => {
  const source = ({ page }: PageRequest) => ({
    items: [page, page + 1].map((day) => ({ room: 1, at: new Date(day) })),
    hasMore: true,
  });
  const [list] = inPage(() => pager(source, { key: ({ room, at }) => [room, at] }));
  await flush();
  await list.loadMore();
  expect(list.items().map(({ at }) => at.getTime())).toEqual([1, 2, 3]);
});

it('gives loadMore its page during a refresh, although writes keep coming', async () => {
  const ROWS = topic('rows');
  const { source, calls } = manual<PageRequest, Page<number>>();
  const use = [withCache<PageRequest, Page<number>>('rows', { reads: ROWS })];
  const [list] = inPage(() => pager(source, { key: (row) => row, use }));
  const writeAndAnswer = async () => {
    TestBed.inject(DataCache).invalidate(ROWS);
    await flush();
    const call = calls.at(-1)!;
    call.resolve({ items: [call.input.page], hasMore: true });
    await flush();
  };
  await flush();
  await writeAndAnswer();
  const loaded = jest.fn();
  void list.loadMore().then(loaded);
  await writeAndAnswer();
  await writeAndAnswer();
  expect([list.items(), loaded.mock.calls.length]).toEqual([[1, 2], 1]);
});

it("gives the server's total, and none of another filter's", async () => {
  const filter = signal(10);
  const source = ({ page, filter }: PageRequest<number>) =>
    Promise.resolve({ items: [page], hasMore: true, total: filter + page });
  const [list] = inPage(() => pager(source, { key: (item) => item, filter }));
  await flush();
  expect(list.total()).toBe(11);
  await list.loadMore();
  expect(list.total()).toBe(12);
  filter.set(20);
  expect(list.total()).toBeUndefined();
});

describe('a pager with a failure type of its own', () => {
  async function withThreePages() {
    const server = TestBed.inject(PeopleServer);
    const [list] = inPage(() =>
      pager(withOwnFailure(GetPeople), { key: ({ id }) => id, filter: () => ({}) }),
    );
    await flush();
    await list.loadMore();
    await list.loadMore();
    const after = async (act: () => unknown, requests?: RegExp, kind?: FailureKind) => {
      server.failing = requests && { requests, with: new Failure(kind!) };
      act();
      await settle(server);
      return [list.items().length, list.failure(), list.loadMoreFailure()];
    };
    return { list, after, refresh: () => TestBed.inject(DataCache).invalidate(PEOPLE) };
  }
  const reconnect = () => window.dispatchEvent(new Event('online'));

  it.each<[RegExp, FailureKind, number, string | undefined]>([
    [/page 1/, 'notFound', 0, 'own'],
    [/page 1/, 'forbidden', 0, 'own'],
    [/page 2/, 'forbidden', 0, 'own'],
    [/page 3/, 'unauthorized', 0, 'own'],
    [/page 3/, 'notFound', 40, undefined],
    [/page 3/, 'server', 60, 'own'],
  ])('whose refresh of %s is %s has %d rows', async (requests, kind, rows, failure) => {
    const { after, refresh } = await withThreePages();
    expect(await after(refresh, requests, kind)).toEqual([rows, failure, undefined]);
  });

  it('keeps its rows if the next page is not found, and drops them if it is forbidden', async () => {
    const { list, after, refresh } = await withThreePages();
    const loadMore = () => list.loadMore();
    expect(await after(loadMore, /./, 'notFound')).toEqual([60, undefined, 'own']);
    expect(await after(loadMore, /./, 'forbidden')).toEqual([0, 'own', undefined]);
    expect(await after(refresh)).toEqual([20, undefined, undefined]);
  });

  it('loads the page that failed when the connection returns, and no other', async () => {
    const { list, after } = await withThreePages();
    expect(await after(() => list.loadMore(), /./, 'network')).toEqual([60, undefined, 'own']);
    expect(await after(reconnect)).toEqual([80, undefined, undefined]);
    expect(await after(reconnect)).toEqual([80, undefined, undefined]);
  });

  it.each([/page 1/, /page 2/])(
    'that lost the connection at %s refreshes when it returns',
    async (requests) => {
      const { after, refresh } = await withThreePages();
      expect(await after(refresh, requests, 'network')).toEqual([60, 'own', undefined]);
      expect(await after(reconnect)).toEqual([60, undefined, undefined]);
    },
  );
});

it.each([
  ['notFound', 'a'],
  ['forbidden', ''],
] as const)("after a later page's stream fails as %s, shows '%s'", async (kind, rows) => {
  const streams = [new Subject<Page<string>>(), new Subject<Page<string>>()];
  const [list] = inPage(() => pager(({ page }: PageRequest) => streams[page - 1], { key }));
  await flush();
  streams[0].next({ items: ['a'], hasMore: true });
  void list.loadMore();
  streams[1].next({ items: ['b'], hasMore: false });
  streams[1].error(new Failure(kind));
  expect(list.items().join(' ')).toBe(rows);
});

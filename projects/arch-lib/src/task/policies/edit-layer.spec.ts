import {
  command,
  Failure,
  type Page,
  pager,
  type PageRequest,
  query,
  withOptimistic,
} from 'arch-lib';
import { flush } from 'arch-lib/testing';
import { Subject } from 'rxjs';
import { inPage, manual, setUp } from '../../../test/app';

interface Server {
  calls: { resolve(value: never): void; reject(error: unknown): void }[];
}

function answer({ calls }: Server, call: number, value?: unknown) {
  calls[call].resolve(value as never);
  return flush();
}

function refuse({ calls }: Server, call: number) {
  calls[call].reject(new Failure('conflict'));
  return flush();
}

async function likes(onSuccess?: 'set' | 'update') {
  setUp();
  const [reads, writes] = [manual<void, number>(), manual<void, number>()];
  const [{ count, like }] = inPage(() => {
    const count = query(reads.source);
    const like = command(writes.source, {
      use: [withOptimistic(count, (sum) => sum + 1)],
      onSuccess: (sum) =>
        onSuccess && (onSuccess === 'set' ? count.set(sum) : count.update((shown) => shown * 10)),
    });
    return { count, like };
  });
  await flush();
  return { count, like, reads, writes };
}

describe("an optimistic edit of a query's value", () => {
  it('lies over whatever a read brings, cancels none, and goes alone if it fails', async () => {
    const { count, like, reads, writes } = await likes();
    void like.run();
    void like.run();
    await answer(reads, 0, 5);
    expect(count.value()).toBe(7);
    void count.reload();
    await answer(reads, 1, 20);
    await refuse(writes, 0);
    expect(count.value()).toBe(21);
  });

  it('stays once accepted, until a read that began after that has answered', async () => {
    const { count, like, reads, writes } = await likes();
    await answer(reads, 0, 5);
    void count.reload({ silent: true });
    void like.run();
    await answer(writes, 0, 6);
    await answer(reads, 1, 5);
    expect(count.value()).toBe(6);
    await answer(reads, 2, 6);
    expect([count.value(), reads.calls.length]).toEqual([6, 3]);
  });

  it('causes no read if none came near it', async () => {
    const { count, like, reads, writes } = await likes();
    await answer(reads, 0, 5);
    void like.run();
    await answer(writes, 0, 6);
    expect([count.value(), reads.calls.length]).toEqual([6, 1]);
  });

  it('does not count twice for good when a read already held it', async () => {
    const { count, like, reads, writes } = await likes();
    void like.run();
    await answer(reads, 0, 6);
    await answer(writes, 0, 6);
    await answer(reads, 1, 6);
    expect(count.value()).toBe(6);
  });

  it('never shows the first of two quick clicks again, when onSuccess sets the value', async () => {
    const { count, like, reads, writes } = await likes('set');
    await answer(reads, 0, 5);
    void like.run();
    void like.run();
    await answer(writes, 0, 6);
    expect(count.value()).toBe(7);
    await answer(writes, 1, 7);
    expect([count.value(), reads.calls.length]).toEqual([7, 1]);
  });

  it('is part of what update gets, once accepted', async () => {
    const { count, like, reads, writes } = await likes('update');
    await answer(reads, 0, 5);
    void like.run();
    await answer(writes, 0, 6);
    expect(count.value()).toBe(60);
  });
});

describe("an optimistic edit of a pager's rows", () => {
  function start(
    source: (request: PageRequest, context: never) => unknown,
    edit: (rows: readonly string[]) => string[],
  ) {
    const writes = manual();
    const [{ list, write }] = inPage(() => {
      const list = pager(source as () => Page<string>, { key: (row) => row[0] });
      return { list, write: command(writes.source, { use: [withOptimistic(list, edit)] }) };
    });
    return { list, write, writes };
  }

  it('is taken back although another page has loaded', async () => {
    const pages = manual<PageRequest, Page<string>>();
    const { list, write, writes } = start(pages.source, (rows) => rows.slice(1));
    await flush();
    await answer(pages, 0, { items: ['a', 'b'], hasMore: true });
    void write.run();
    void list.loadMore();
    await answer(pages, 1, { items: ['c'], hasMore: false });
    expect(list.items()).toEqual(['b', 'c']);
    await refuse(writes, 0);
    expect(list.items()).toEqual(['a', 'b', 'c']);
  });

  it('leaves the row to the server once taken back, and shows no key twice', async () => {
    const live = new Subject<Page<string>>();
    const { list, write, writes } = start(
      () => live,
      (rows) => [...rows, 'a mine'],
    );
    await flush();
    live.next({ items: ['a old'], hasMore: false });
    void write.run();
    expect(list.items()).toEqual(['a mine']);
    await refuse(writes, 0);
    live.next({ items: ['a theirs'], hasMore: false });
    expect(list.items()).toEqual(['a theirs']);
  });
});

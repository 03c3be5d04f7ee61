import { inject, Injectable, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ok, query, withRetry } from 'arch-lib';
import { DataCache, provideDataCache, ReadUseCase, withCache } from 'arch-lib/cache';
import { flush } from 'arch-lib/testing';
import { inPage, manual, setUp } from '../../../test/app';
import {
  Backend,
  BACKEND,
  backend,
  GetProduct,
  ListProducts,
  product,
  PRODUCTS,
  saved,
} from '../../../test/products';

const open = (id = 1) => inPage(() => query(inject(GetProduct), { input: () => id }));

async function visited(id = 1) {
  const [, page] = open(id);
  await flush();
  await backend().answer(-1, product(id));
  page.dispose();
}

describe('equal reads', () => {
  it('share one request, which goes on when the page that began it leaves', async () => {
    const [[, first], [second]] = [open(), open()];
    await flush();
    first.dispose();
    await backend().answer(0, product(1));
    expect([second.value(), backend().names(), backend().aborted()]).toEqual([
      product(1),
      ['get 1'],
      [],
    ]);
  });

  it('abort it when the last has gone', async () => {
    const pages = [open(), open()];
    await flush();
    for (const [, page] of pages) page.dispose();
    expect(backend().aborted()).toEqual(['get 1']);
  });

  it("ask again if it is cut off with the first reader's own services", async () => {
    const [[, first], [second]] = [open(), open()];
    await flush();
    first.dispose();
    await backend().refuse(0, 'cancelled');
    await backend().answer(1, product(1));
    expect(second.value()).toEqual(product(1));
  });

  it("all get what one reader's reload brings, with no request of their own", async () => {
    const [[first], [second]] = [open(), open()];
    await flush();
    await backend().answer(0, product(1));
    void first.reload();
    await backend().answer(1, product(1, 'new'));
    expect([second.value()?.name, backend().names().length]).toEqual(['new', 2]);
  });

  it('are retried by a policy', async () => {
    jest.useFakeTimers({ doNotFake: ['queueMicrotask'] });
    const [task] = inPage(() => query(inject(ListProducts), { use: [withRetry()] }));
    await flush();
    await backend().refuse(0, 'network');
    await jest.advanceTimersByTimeAsync(500);
    await backend().answer(1, []);
    expect(task.state()).toEqual({ status: 'success', value: [] });
  });
});

describe('an input', () => {
  const execute = jest.fn((_input: unknown) => 'value');
  @Injectable({ providedIn: 'root' })
  class Search extends ReadUseCase<unknown, string> {
    protected override readonly freshFor = Infinity;
    protected reads = () => PRODUCTS;
    protected execute = execute;
  }
  const file = new File([''], 'a');
  const circular = (list: unknown[] = []) => (list.push({ list }), list);
  async function requestsFor(...inputs: unknown[]) {
    execute.mockClear();
    for (const input of inputs) await TestBed.inject(Search).run(input);
    return execute.mock.calls.length;
  }

  it.each([
    [
      { a: 1, b: [new Date(5)] },
      { b: [new Date(5)], a: 1, c: undefined },
    ],
    [new Set([1, 2]), new Set([2, 1])],
    [new URL('http://localhost/a'), new URL('http://localhost/a')],
    [circular(), circular()],
    [{ file }, { file }],
  ])('is compared by value (%#)', async (one, other) =>
    expect(await requestsFor(one, other)).toBe(1),
  );

  it('differs by type and shape', async () => {
    const inputs = [
      1,
      '1',
      1n,
      [1],
      '[1]',
      ['a,b'],
      ['a', 'b'],
      null,
      undefined,
      NaN,
      'null',
      {},
      new Map([[1, 2]]),
      new Set([[1, 2]]),
      file,
      new File([''], 'a'),
    ];
    expect(await requestsFor(...inputs)).toBe(inputs.length);
  });

  it('that cannot be compared is one error, which names the class and the cause', async () => {
    class Filter {}
    const errors = setUp();
    const [task] = inPage(() => query(inject(Search), { input: () => ({ filter: new Filter() }) }));
    await flush();
    expect(task.failure()?.message).toMatch(/input of Search cannot be compared.*holds a Filter/);
    expect(errors).toHaveLength(1);
  });
});

describe('a known value', () => {
  it('shows before any change detection, and is refreshed silently', async () => {
    await visited();
    const [task] = open();
    expect(task.state()).toEqual({ status: 'success', value: product(1) });
    await flush();
    expect(task.status()).toBe('success');
    await backend().answer(1, product(1, 'new'));
    expect(task.value()?.name).toBe('new');
  });

  it.each([
    ['network', product(1)],
    ['notFound', undefined],
  ] as const)(
    'whose refresh fails with %s stays failed, and is %p for the next reader',
    async (kind, next) => {
      await visited();
      const [task, page] = open();
      await flush();
      await backend().refuse(1, kind);
      page.stop('covered');
      page.start('return');
      await flush();
      expect([task.failure()?.kind, open()[0].value()]).toEqual([kind, next]);
    },
  );

  it('shows the moment that the input comes back to it', async () => {
    const id = signal(1);
    const [task] = inPage(() => query(inject(GetProduct), { input: id }));
    await flush();
    await backend().answer(0, product(1));
    id.set(2);
    await flush();
    id.set(1);
    expect(task.value()).toEqual(product(1));
  });

  it('is not refreshed within freshFor, but by a reload', async () => {
    jest.useFakeTimers({ doNotFake: ['queueMicrotask'] });
    setUp(provideDataCache({ freshFor: 1000 }));
    await visited();
    jest.advanceTimersByTime(999);
    const [task] = open();
    await flush();
    expect(backend().names()).toHaveLength(1);
    void task.reload();
    await backend().answer(1, product(1));
    jest.advanceTimersByTime(1000);
    open();
    await flush();
    expect(backend().names()).toHaveLength(3);
  });

  it('keeps the identity of its unchanged parts, also of rows that move', async () => {
    const [list] = inPage(() => query(inject(ListProducts)));
    await flush();
    await backend().answer(0, [product(1), product(2)]);
    const before = list.value()!;
    void list.reload();
    await backend().answer(1, [product(1), product(2)]);
    expect(list.value()).toBe(before);
    void list.reload();
    await backend().answer(2, [product(3), product(1), product(2, 'new')]);
    expect(list.value()![1]).toBe(before[0]);
    expect(list.value()![2]).toEqual(product(2, 'new'));
  });

  it('is refreshed for a new visit although the clock has been set back', async () => {
    jest.useFakeTimers({ doNotFake: ['queueMicrotask'] });
    setUp(provideDataCache({ freshFor: 1000 }));
    await visited();
    jest.setSystemTime(Date.now() - 3_600_000);
    jest.advanceTimersByTime(1000);
    open();
    await flush();
    expect(backend().names()).toHaveLength(2);
  });

  it('of records that refer to each other is refreshed with a few looks at each, and stays whole', async () => {
    let looks = 0;
    const reply = (title: string) => {
      const people = Array.from({ length: 6 }, (_, id) => ({
        id,
        teams: [] as { people: object[] }[],
        get name() {
          return (looks++, title);
        },
      }));
      const teams = Array.from({ length: 4 }, () => ({ people: [...people] }));
      for (const person of people) person.teams.push(...teams);
      return people;
    };
    const [list] = inPage(() => query(inject(ListProducts)));
    await flush();
    const values: any[] = [];
    for (const title of ['old', 'old', 'new']) {
      void list.reload();
      await backend().answer(-1, reply(title));
      values.push(list.value());
    }
    expect(looks).toBeLessThan(100);
    expect([values[1] === values[0], values[2][0].teams[0].people[0] === values[2][0]]).toEqual([
      true,
      true,
    ]);
  });

  it('goes keepFor after its last reader, with no timer', async () => {
    jest.useFakeTimers({ doNotFake: ['queueMicrotask'] });
    await visited(1);
    await jest.advanceTimersByTimeAsync(1000);
    expect(jest.getTimerCount()).toBe(0);
    await visited(2);
    jest.advanceTimersByTime(5 * 60_000 - 1);
    expect([open(1)[0].value(), open(2)[0].value()]).toEqual([undefined, product(2)]);
  });

  it('goes when too many are unread, but never while it is read', async () => {
    setUp(provideDataCache({ maxUnread: 2 }));
    open(1);
    await flush();
    await backend().answer(0, product(1));
    for (const id of [2, 3, 4]) await visited(id);
    expect([1, 4, 3, 2].map((id) => open(id)[0].value()?.id)).toEqual([1, 4, 3, undefined]);
  });
});

describe('DataCache', () => {
  const cache = () => TestBed.inject(DataCache);

  it('gives a prefetch its value although it is invalidated, and does not take that for fresh', async () => {
    setUp(provideDataCache({ freshFor: Infinity }));
    const prefetched = cache().prefetch(TestBed.inject(GetProduct), 1);
    await saved(1);
    await backend().answer(0, product(1));
    expect(await prefetched).toEqual(ok(product(1)));
    const [task] = open();
    await flush();
    expect([task.value(), backend().names().at(-1)]).toEqual([product(1), 'get 1']);
  });

  it('writes an entry, which its readers show and no older request replaces', async () => {
    const [task] = open();
    await flush();
    cache().set(TestBed.inject(GetProduct), 1, product(1, 'pushed'));
    await backend().answer(0, product(1));
    expect([task.value()?.name, backend().names().length]).toEqual(['pushed', 1]);
  });

  it('shares nothing with the cache of a scope that has its own', async () => {
    const tenant = () => {
      const own = new Backend();
      const [task] = inPage(
        () => query(inject(ListProducts)),
        [provideDataCache(), ListProducts, { provide: BACKEND, useValue: own }],
      );
      return { own, task };
    };
    const [a, b] = [tenant(), tenant()];
    await flush();
    await a.own.answer(0, [product(1)]);
    cache().invalidate();
    await flush();
    expect([a.own.names(), b.own.names(), b.task.value()]).toEqual([['list'], ['list'], undefined]);
    expect(inPage(() => query(inject(ListProducts)))[0].value()).toBeUndefined();
  });

  it('refuses an amount below zero', () => {
    expect(() => provideDataCache({ keepFor: -1 })).toThrow(/keepFor from 0 up, but got -1/);
  });
});

it('withCache gives a function source the same, under its name', async () => {
  const server = manual<number>();
  const read = (name: string) =>
    inPage(() =>
      query(server.source, { input: () => 1, use: [withCache(name, { reads: PRODUCTS.one })] }),
    )[0];
  const [first, second] = [read('name'), read('name'), read('price')];
  await flush();
  server.calls[0].resolve('Lamp');
  await flush();
  expect([first.value(), second.value(), server.calls.length]).toEqual(['Lamp', 'Lamp', 2]);
  await saved(1);
  expect(server.calls).toHaveLength(3);
});

it('a use case that is made with new works without a cache', async () => {
  class Double extends ReadUseCase<number, number> {
    protected reads = PRODUCTS.one;
    protected execute = (input: number) => input * 2;
  }
  expect(await new Double().run(2)).toEqual(ok(4));
});

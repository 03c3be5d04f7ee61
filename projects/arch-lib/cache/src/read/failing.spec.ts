import { inject, Injectable } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  type Failure,
  provideArch,
  query,
  type RunContext,
  UseCase,
  withRetry,
  withTimeout,
} from 'arch-lib';
import {
  DataCache,
  provideDataCache,
  ReadUseCase,
  topic,
  withRefreshOnReturn,
} from 'arch-lib/cache';
import { flush } from 'arch-lib/testing';
import { inPage, setUp, setVisibility } from '../../../test/app';
import {
  backend,
  DeleteProduct,
  GetProduct,
  ListProducts,
  type Product,
  product,
  PRODUCTS,
} from '../../../test/products';

@Injectable({ providedIn: 'root' })
class Mapped extends ReadUseCase<void, Product, string> {
  protected reads = () => [PRODUCTS.one(1), topic('owners')];
  protected execute = (_: void, context: RunContext) => backend().call<Product>('get', context);
  protected override onFailure = ({ kind }: Failure) => `my ${kind}`;
}

@Injectable({ providedIn: 'root' })
class Uncached extends UseCase<void, Product, string> {
  protected execute = (_: void, context: RunContext) => backend().call<Product>('get', context);
  protected override onFailure = ({ kind }: Failure) => `my ${kind}`;
}

const open = (type: typeof Mapped | typeof Uncached = Mapped) =>
  inPage(() => query(inject<Uncached>(type as never)))[0];
const invalidate = (...topics: Parameters<DataCache['invalidate']>) => {
  TestBed.inject(DataCache).invalidate(...topics);
  return flush();
};

async function loaded<T>(make: () => T) {
  const made = make();
  await flush();
  await backend().answer(0, product(1));
  return made;
}

describe.each(['unauthorized', 'forbidden', 'notFound'] as const)(
  'after %s, under a failure type of its own',
  (kind) => {
    it('no reader of the cache shows the value, open or new', async () => {
      const [first, second] = await loaded(() => [open(), open()]);
      void first.reload();
      await backend().refuse(1, kind);
      const withdrawn = { status: 'failure', failure: `my ${kind}` };
      expect([first.state(), second.state(), open().value()]).toEqual([
        withdrawn,
        withdrawn,
        undefined,
      ]);
    });

    it('nor does a query with no cache', async () => {
      const read = await loaded(() => open(Uncached));
      void read.reload();
      await backend().refuse(1, kind);
      expect(read.state()).toEqual({ status: 'failure', failure: `my ${kind}` });
    });
  },
);

it("one reader's successful retry takes the failure away from the others", async () => {
  const [page, badge] = await loaded(() => [open(), open()]);
  await invalidate();
  await backend().refuse(1, 'server');
  void page.reload();
  await backend().answer(2, product(1));
  expect([page.status(), badge.status(), backend().names().length]).toEqual([
    'success',
    'success',
    3,
  ]);
});

describe('when the connection is back', () => {
  const reconnect = () => {
    dispatchEvent(new Event('online'));
    return flush();
  };

  it.each([Mapped, Uncached])('a read that failed for it loads, once (%#)', async (type) => {
    const reads = type === Mapped ? [open(), open()] : [open(type)];
    await flush();
    await backend().refuse(0, 'network');
    await reconnect();
    await backend().answer(1, product(1));
    await reconnect();
    expect([reads.at(-1)!.state(), backend().names().length]).toEqual([
      { status: 'success', value: product(1) },
      2,
    ]);
  });

  it('no other read does, and none whose page has gone', async () => {
    open();
    const [, page] = inPage(() => query(inject(ListProducts)));
    await flush();
    await backend().refuse(0, 'server');
    await backend().refuse(1, 'network');
    page.dispose();
    await reconnect();
    expect(backend().names()).toHaveLength(2);
  });
});

it.each([
  [[], 1],
  [[withRefreshOnReturn()], 2],
])(
  'a return to the tab refreshes only with withRefreshOnReturn (%#)',
  async (features, requests) => {
    setUp(provideArch(), provideDataCache({}, ...features));
    const read = await loaded(open);
    setVisibility('hidden');
    setVisibility('visible');
    await flush();
    expect([read.status(), backend().names().length]).toEqual(['success', requests]);
  },
);

describe('a request that hangs', () => {
  beforeEach(() => jest.useFakeTimers({ doNotFake: ['queueMicrotask'] }));

  it("is replaced by one reader's retry, whose answer all get", async () => {
    const [patient] = inPage(() => query(inject(ListProducts)));
    inPage(() => query(inject(ListProducts), { use: [withRetry(), withTimeout(5000)] }));
    await flush();
    await jest.advanceTimersByTimeAsync(5500);
    await backend().answer(1, [product(1)]);
    expect([patient.value(), backend().aborted()]).toEqual([[product(1)], ['list']]);
  });

  it('holds up the refresh after a write only for so long, and says what it waited for', async () => {
    const onFailure = jest.fn();
    const [list] = inPage(() => query(inject(ListProducts), { onFailure }));
    await flush();
    await invalidate();
    await jest.advanceTimersByTimeAsync(120_000);
    await backend().answer(1, [product(1)]);
    expect([list.value(), onFailure.mock.calls[0][0].cause.message]).toEqual([
      [product(1)],
      'ListProducts gave no answer in 120000 ms',
    ]);
  });
});

describe('the page of a deleted record', () => {
  async function remove() {
    void TestBed.inject(DeleteProduct).run(1);
    await backend().answer(-1);
  }

  it('makes no request, although it reads a second topic', async () => {
    const read = await loaded(open);
    await remove();
    await invalidate(topic('owners'));
    expect([read.value(), backend().names()]).toEqual([undefined, ['get', 'delete 1']]);
  });

  it('looks again after a create, quietly, since that may bring its id back', async () => {
    const onFailure = jest.fn();
    const [read] = await loaded(() =>
      inPage(() => query(inject(GetProduct), { input: () => 1, onFailure })),
    );
    await remove();
    await invalidate(PRODUCTS);
    await backend().refuse(2, 'notFound');
    expect([read.failure()?.kind, onFailure.mock.calls]).toEqual(['notFound', []]);
    await invalidate(PRODUCTS);
    await backend().answer(3, product(1));
    expect(read.state()).toEqual({ status: 'success', value: product(1) });
  });

  it('is not found, and its row goes, when the delete finds that it has already gone', async () => {
    const read = await loaded(open);
    inPage(() => query(inject(ListProducts)));
    await flush();
    await backend().answer(1, [product(1)]);
    void TestBed.inject(DeleteProduct).run(1);
    await backend().refuse(2, 'notFound');
    expect([read.value(), backend().names().slice(3)]).toEqual([undefined, ['list']]);
  });
});

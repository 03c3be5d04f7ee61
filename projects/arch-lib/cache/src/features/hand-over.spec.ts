import { HttpClient, provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { inject, Injectable, PLATFORM_ID, TransferState } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideClientHydration, withNoHttpTransferCache } from '@angular/platform-browser';
import { provideArch, query, UserData } from 'arch-lib';
import { provideDataCache, ReadUseCase, withCache, withHandOver } from 'arch-lib/cache';
import { flush } from 'arch-lib/testing';
import { inPage, setUp } from '../../../test/app';
import { backend, ListProducts, product, PRODUCTS } from '../../../test/products';

@Injectable({ providedIn: 'root' })
class OpenProducts extends ListProducts {
  protected override readonly transferKey = 'products.open';
}

@Injectable({ providedIn: 'root' })
class ClosedProducts extends ListProducts {
  protected override readonly transferKey = 'products.closed';
}

@Injectable({ providedIn: 'root' })
class Namesake extends OpenProducts {}

const open = (read: typeof ListProducts = OpenProducts, providers: unknown[] = []) =>
  inPage(() => query(inject(read)), providers as [])[0];

/** Starts the browser's app with what the present one puts in the page. */
function toBrowser(...providers: unknown[]) {
  const json = TestBed.inject(TransferState).toJson();
  TestBed.resetTestingModule();
  setUp(provideArch(), providers);
  for (const [key, value] of Object.entries(JSON.parse(json)))
    TestBed.inject(TransferState).set(key as never, value);
  return json;
}

async function hydrate(
  render: () => unknown,
  rows: unknown = [product(1)],
  feature = withHandOver(),
) {
  setUp({ provide: PLATFORM_ID, useValue: 'server' }, provideDataCache({}, feature));
  render();
  await flush();
  for (const call of backend().names().keys()) await backend().answer(call, rows);
  return toBrowser(provideDataCache({}, feature));
}

beforeEach(() => jest.useFakeTimers({ doNotFake: ['queueMicrotask'] }));

describe('withHandOver', () => {
  it("serves the server's value to every reader during hydration, and refreshes it for a later one", async () => {
    await hydrate(open);
    const readers = [open(), open()];
    expect(readers.map(({ value }) => value())).toEqual([[product(1)], [product(1)]]);
    await flush();
    expect(backend().names()).toEqual([]);
    open();
    await flush();
    expect(backend().names()).toEqual(['list']);
  });

  it("confirms the value silently, so that a guest's data gives way to the user's", async () => {
    await hydrate(open);
    const list = open();
    await flush();
    await jest.advanceTimersByTimeAsync(1000);
    await flush();
    expect([list.status(), backend().names()]).toEqual(['success', ['list']]);
    await backend().answer(0, [product(1, 'mine')]);
    expect(list.value()).toEqual([product(1, 'mine')]);
  });

  it('tells reads apart by their names alone', async () => {
    await hydrate(() => [open(), open(ClosedProducts)]);
    const reads = [OpenProducts, ClosedProducts, ListProducts];
    expect(reads.map((read) => open(read).status())).toEqual(['success', 'success', 'loading']);
  });

  it('serves a function source with keepFor 0', async () => {
    const get = jest.fn(() => Promise.resolve([product(1)]));
    const render = () =>
      inPage(() => query(get, { use: [withCache('rows', { reads: PRODUCTS, keepFor: 0 })] }))[0];
    await hydrate(render);
    const list = render();
    await flush();
    expect([list.value(), get.mock.calls.length]).toEqual([[product(1)], 1]);
  });

  it.each([
    ['a value that JSON would change', open, [{ name: 'old', at: new Date(0) }]],
    [
      "a scope's own cache",
      () => open(undefined, [provideDataCache({}, withHandOver()), OpenProducts]),
      undefined,
    ],
    ['a read with no name', () => open(ListProducts), undefined],
    ['two reads with one name', () => [open(), open(Namesake)], undefined],
  ])('leaves %s out of the page', async (_what, render, rows) => {
    expect(await hydrate(render, rows)).not.toContain('old');
  });

  it('sends only the reads that it is told to', async () => {
    const only = withHandOver((name) => name === 'products.open');
    const json = await hydrate(() => [open(), open(ClosedProducts)], undefined, only);
    expect([json.includes('open'), json.includes('closed')]).toEqual([true, false]);
  });

  it.each(['a minute', 'a change of user'])('does not serve it after %s', async (what) => {
    await hydrate(open);
    if (what === 'a minute') jest.advanceTimersByTime(60_000);
    else TestBed.inject(UserData).clear();
    expect(open().state()).toEqual({ status: 'loading' });
  });
});

describe('without it', () => {
  @Injectable({ providedIn: 'root' })
  class GetRows extends ReadUseCase<Record<string, string>, string[]> {
    private readonly http = inject(HttpClient);
    protected override readonly transferKey = 'rows';
    protected reads = () => PRODUCTS;
    protected execute = (headers: Record<string, string>) =>
      this.http.get<string[]>('/rows', { headers });
  }
  const http = () => TestBed.inject(HttpTestingController);
  const rows = (headers = {}) => inPage(() => query(inject(GetRows), { input: () => headers }))[0];

  async function render(sent = {}, received = {}, hydration = provideClientHydration()) {
    const providers = [hydration, provideHttpClient(), provideHttpClientTesting()];
    // Angular warns that a TestBed has no server's markup to hydrate.
    jest.spyOn(console, 'warn').mockImplementation();
    Reflect.set(globalThis, 'ngServerMode', true);
    try {
      setUp({ provide: PLATFORM_ID, useValue: 'server' }, providers);
      rows(sent);
      await flush();
      http().expectOne('/rows').flush(['secret'], { headers: received });
      await flush();
    } finally {
      Reflect.deleteProperty(globalThis, 'ngServerMode');
    }
    return toBrowser(providers);
  }

  it.each([
    ['a request with a token', { authorization: 'Bearer a' }, {}, undefined],
    ['a private reply', {}, { 'cache-control': 'private, no-store' }, undefined],
    [
      'anything under withNoHttpTransferCache',
      {},
      {},
      provideClientHydration(withNoHttpTransferCache()),
    ],
  ])('the page holds nothing of %s', async (_what, sent, received, hydration) => {
    expect(await render(sent, received, hydration)).not.toContain('secret');
  });

  it("a public reply is there for the first render, from Angular's own transfer cache", async () => {
    await render();
    const list = rows();
    TestBed.tick();
    expect(list.state()).toEqual({ status: 'success', value: ['secret'] });
    http().verify();
  });
});

import { inject, Injectable, PLATFORM_ID, TransferState } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideArch, query, UserData } from 'arch-lib';
import { provideDataCache, ReadUseCase } from 'arch-lib/cache';
import { flush } from 'arch-lib/testing';
import { inPage, setUp } from '../../../test/app';
import { backend, ListProducts, product, PRODUCTS } from '../../../test/products';

@Injectable({ providedIn: 'root' })
class CountProducts extends ReadUseCase<void, number> {
  protected reads = () => PRODUCTS;
  protected execute = () => 7;
}

@Injectable({ providedIn: 'root' })
class Costs extends CountProducts {
  protected override readonly transferKey = false;
}

const openList = (providers: unknown[] = []) =>
  inPage(() => query(inject(ListProducts)), providers as [])[0];

/** Renders on the server, and then starts the browser's app with what that put in the page. */
async function hydrate(render: () => unknown, rows: unknown = [product(1)]) {
  setUp({ provide: PLATFORM_ID, useValue: 'server' });
  render();
  await flush();
  if (backend().names().length) await backend().answer(0, rows);
  const json = TestBed.inject(TransferState).toJson();
  TestBed.resetTestingModule();
  setUp(provideArch());
  for (const [key, value] of Object.entries(JSON.parse(json)))
    TestBed.inject(TransferState).set(key as never, value);
  return json;
}

it("serves the server's value to every reader during hydration, and refreshes it for a later one", async () => {
  await hydrate(openList);
  const readers = [openList(), openList()];
  expect(readers.map(({ value }) => value())).toEqual([[product(1)], [product(1)]]);
  await flush();
  expect(backend().names()).toEqual([]);
  openList();
  await flush();
  expect(backend().names()).toEqual(['list']);
});

it('gives it to no other read of the same topic and input', async () => {
  await hydrate(openList);
  expect(inPage(() => query(inject(CountProducts)))[0].value()).toBeUndefined();
});

it.each([
  ['a value that JSON would change', openList, [{ at: new Date(0) }]],
  ["a scope's own cache", () => openList([provideDataCache(), ListProducts]), undefined],
  ['a read that asks not to be', () => inPage(() => query(inject(Costs))), undefined],
])('leaves %s out of the page', async (_what, render, rows) => {
  expect(await hydrate(render, rows)).not.toContain('products');
});

it.each(['a minute', 'a change of user'])('does not serve it after %s', async (what) => {
  jest.useFakeTimers({ doNotFake: ['queueMicrotask'] });
  await hydrate(openList);
  if (what === 'a minute') jest.advanceTimersByTime(60_000);
  else TestBed.inject(UserData).clear();
  expect(openList().state()).toEqual({ status: 'loading' });
});

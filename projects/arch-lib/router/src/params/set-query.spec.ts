import { Location } from '@angular/common';
import { Component, inject, Injectable } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { RouterOutlet } from '@angular/router';
import { ViewModel } from 'arch-lib';
import { routePath } from 'arch-lib/router';
import { flush, testViewModel } from 'arch-lib/testing';
import { Plain, startRouter } from '../../../test/routing';

const path = routePath('orders', {
  query: { tab: ['items', 'notes'], n: 'number', tag: { list: 'string' } },
}).withState<{ isNew: boolean }>();

@Injectable({ providedIn: 'root' })
class Seen {
  route!: ReturnType<typeof path.signals>;
  onMade?: () => void;
}

@Component({ template: '<router-outlet />', imports: [RouterOutlet] })
class Orders {
  constructor() {
    inject(Seen).route = path.signals();
    inject(Seen).onMade?.();
  }
}

async function open(url: string) {
  let answer!: (mayGo: boolean) => void;
  const slow = () => new Promise<boolean>((resolve) => (answer = resolve));
  const app = await startRouter([
    { path: 'orders', component: Orders, children: [{ path: ':id', component: Plain }] },
    { path: 'slow', component: Plain, canActivate: [slow] },
    { path: 'home', component: Plain },
  ]);
  app.router.setUpLocationChangeListener();
  await app.go('/home', url);
  return { ...app, route: TestBed.inject(Seen).route, answer: (mayGo: boolean) => answer(mayGo) };
}

async function back() {
  jest.useFakeTimers();
  TestBed.inject(Location).back();
  await jest.advanceTimersByTimeAsync(1);
  await flush();
}

describe('setQuery', () => {
  it('keeps the other params, the child route and the fragment', async () => {
    const { route, router } = await open('/orders/7?other=a&other=b&n=1&tab=items#top');
    expect(await route.setQuery({ n: 2, tab: null, tag: ['x&y', 'z'] })).toBe(true);
    expect(router.url).toBe('/orders/7?other=a&other=b&n=2&tag=x%26y&tag=z#top');
  });

  it('keeps the navigation state', async () => {
    const { route, router } = await open('/orders');
    await path.navigate(router, {}, { query: { n: 1 }, state: { isNew: true } });
    await route.setQuery({ n: 2 });
    expect(route.state()).toEqual({ isNew: true });
  });

  it('makes one history entry of the changes of one tick', async () => {
    const { route, router } = await open('/orders');
    void route.setQuery({ n: 2 }, { replaceUrl: true });
    await route.setQuery({ tab: 'notes' });
    expect(router.url).toBe('/orders?n=2&tab=notes');
    await back();
    expect(router.url).toBe('/orders');
  });

  it('can replace the history entry', async () => {
    const { route, router } = await open('/orders');
    await route.setQuery({ n: 2 }, { replaceUrl: true });
    await back();
    expect(router.url).toBe('/home');
  });

  it.each([
    [true, '/slow'],
    [false, '/orders?n=2'],
  ])('waits for a guard that says %s, and ends at %s', async (mayGo, url) => {
    const { route, router, answer } = await open('/orders');
    void router.navigateByUrl('/slow');
    const changed = route.setQuery({ n: 2 });
    await flush();
    answer(mayGo);
    expect(await changed).toBe(!mayGo);
    await flush();
    expect(router.url).toBe(url);
  });

  it('works while its page is still being made', async () => {
    const { router, go } = await open('/home');
    const seen = TestBed.inject(Seen);
    seen.onMade = () => void seen.route.setQuery({ tab: 'items' });
    await go('/orders?n=1');
    expect(router.url).toBe('/orders?n=1&tab=items');
  });

  it('refuses a value that would not come back from the URL', async () => {
    const { route } = await open('/orders');
    expect(() => route.setQuery({ n: NaN })).toThrow('NaN is not a valid value');
  });

  it('changes the route of testViewModel', async () => {
    @Injectable()
    class Model extends ViewModel {
      readonly route = path.signals();
    }
    const { route } = testViewModel(Model, { queryParams: { n: 1, tab: 'items' } }).viewModel;
    await route.setQuery({ tag: ['a'], tab: undefined });
    expect([route.query.n(), route.query.tab(), route.query.tag()]).toEqual([1, undefined, ['a']]);
  });
});

describe('queryLink', () => {
  it('gives the present URL with the changes', async () => {
    const { route, router } = await open('/orders?n=1&other=a');
    expect(router.serializeUrl(route.queryLink({ n: null, tab: 'notes' }))).toBe(
      '/orders?other=a&tab=notes',
    );
  });
});

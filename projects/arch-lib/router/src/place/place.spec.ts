import { Location, PlatformNavigation } from '@angular/common';
import { ApplicationRef, Component, inject, InjectionToken } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  provideRouter,
  Router,
  type RouterFeatures,
  RouterOutlet,
  withInMemoryScrolling,
  withRouterConfig,
} from '@angular/router';
import { ArchAsync, Failure, type PageRequest, pager, query } from 'arch-lib';
import { listState } from 'arch-lib/list';
import { scopedRoute, UserChange } from 'arch-lib/router';
import { flush } from 'arch-lib/testing';
import { ArchPagedList } from 'arch-lib/ui';
import { manual, setUp } from '../../../test/app';

// Heights need layout, so scrolling to content that comes late is tested in a browser.

const RECORD = new InjectionToken<() => Promise<string>>('record');

function pages(hostClass: string) {
  @Component({
    selector: 'app-list',
    template: `<h1>List</h1>
      <input /><arch-paged-list [pager]="rows"
        ><output>{{ rows.items().length }}</output></arch-paged-list
      >`,
    imports: [ArchPagedList],
    host: { class: hostClass },
  })
  class List {
    readonly list = listState();
    readonly rows = pager(
      ({ page }: PageRequest) =>
        Promise.resolve({ items: [page * 2, page * 2 + 1], hasMore: page < 5 }),
      { key: (row) => row },
    );
  }
  @Component({
    selector: 'app-record',
    template: '<h1 *archAsync="record; let name">{{ name }}</h1>',
    imports: [ArchAsync],
    host: { class: hostClass },
  })
  class Record {
    readonly record = query(inject(RECORD));
  }
  return { List, Record };
}

@Component({
  template: '<input id="shell" /><main><router-outlet /></main>',
  imports: [RouterOutlet],
})
class Shell {}

interface Options {
  hostClass?: string;
  features?: RouterFeatures[];
  record?: () => Promise<string>;
  /** The state of the history entry that the app is loaded at. */
  state?: unknown;
}

async function start(url: string, options: Options = {}) {
  const {
    hostClass = 'arch-page',
    features = [],
    record = () => Promise.resolve('Record'),
    state,
  } = options;
  const { List, Record } = pages(hostClass);
  const mayLeave = jest.fn(() => true);
  const feature = (path: string) => ({
    path,
    children: [
      scopedRoute({ path: '', component: List }),
      scopedRoute({ path: 'new', component: Record }),
      scopedRoute({ path: ':id', component: Record }),
      scopedRoute({ path: ':id/edit', component: Record, canDeactivate: [mayLeave] }),
    ],
  });
  const routes = ['orders/:orderId/notes', 'orders', 'parts'].map(feature);
  const errors = setUp(provideRouter(routes, ...features), { provide: RECORD, useValue: record });
  Object.assign(window, { navigation: TestBed.inject(PlatformNavigation) });
  const element = document.body.appendChild(document.createElement('app-shell'));
  const [router, location] = [TestBed.inject(Router), TestBed.inject(Location)];
  const settle = async () => {
    for (let turn = 0; turn < 6; turn++) {
      await flush();
      await jest.advanceTimersByTimeAsync(20);
    }
    expect([errors, location.path()]).toEqual([[], router.url]);
    return router.url;
  };
  location.replaceState(url, '', state);
  TestBed.inject(ApplicationRef).bootstrap(Shell, element);
  await settle();
  return {
    location,
    mayLeave,
    settle,
    main: element.querySelector('main')!,
    find: (selector: string) => element.querySelector<HTMLElement>(selector)!,
    async go(...urls: string[]) {
      for (const each of urls) await (router.navigateByUrl(each), settle());
      return router.url;
    },
    replace: (to: string) => (router.navigateByUrl(to, { replaceUrl: true }), settle()),
    back: () => (location.back(), settle()),
    forward: () => (location.forward(), settle()),
  };
}

const focused = () => `${document.activeElement?.localName} ${document.activeElement?.textContent}`;

beforeEach(() => {
  jest.spyOn(console, 'log').mockImplementation(() => undefined);
  jest.useFakeTimers({ doNotFake: ['queueMicrotask'] });
  Element.prototype.scrollTo = function (this: Element, { top }: any) {
    this.scrollTop = top;
  } as never;
});
afterEach(() => {
  document.body.replaceChildren();
  Reflect.deleteProperty(window, 'navigation');
  Reflect.deleteProperty(Element.prototype, 'scrollTo');
});

describe('the way back to a generated list', () => {
  it('has its query, rows and position, and asks a guard once', async () => {
    const { go, main, find, settle, mayLeave } = await start('/orders?q=roof');
    for (let more = 0; more < 3; more++) await (find('button').click(), settle());
    main.scrollTop = 700;
    await go('/orders/1', '/orders/1/edit');
    expect(main.scrollTop).toBe(0);

    expect(await go('/orders')).toBe('/orders?q=roof');
    expect([main.scrollTop, find('output').textContent]).toEqual([700, '8']);
    expect(mayLeave).toHaveBeenCalledTimes(1);
  });

  it("keeps the position against the router's own scrolling", async () => {
    const features = [withInMemoryScrolling({ scrollPositionRestoration: 'top' })];
    const scrollTo = jest.spyOn(window, 'scrollTo').mockImplementation(() => undefined);
    const { go, main } = await start('/orders', { features });
    scrollTo.mockClear().mockImplementation(() => (main.scrollTop = 0));
    main.scrollTop = 700;
    await go('/orders/1', '/orders');
    expect([main.scrollTop, scrollTo.mock.calls.length]).toEqual([700, 2]);
  });

  it.each([
    ['from another section', ['/parts', '/orders'], '/orders'],
    ['from the list itself', ['/orders', '/orders/1', '/orders'], '/orders'],
    ['with a query of its own', ['/orders/1', '/orders?q=wall'], '/orders?q=wall'],
    ['from a nested page', ['/orders/1/notes/2', '/orders'], '/orders?q=roof'],
    [
      'under its own parent',
      ['/orders/1/notes?q=a', '/orders/1/notes/2', '/orders/1/notes'],
      '/orders/1/notes?q=a',
    ],
    [
      'under another parent',
      ['/orders/1/notes?q=a', '/orders/2/notes/2', '/orders/2/notes'],
      '/orders/2/notes',
    ],
    [
      "from a child's form that its parent opened",
      ['/orders/1', '/orders/1/notes/new', '/orders/1/notes'],
      '/orders/1',
    ],
    [
      'from a child that its parent opened',
      ['/orders/1', '/orders/1/notes/2', '/orders/1/notes'],
      '/orders/1/notes',
    ],
    ['from a form that has no parent', ['/parts/1', '/orders/new', '/orders'], '/orders?q=roof'],
  ])('%s', async (_, urls, end) => {
    const { go } = await start('/orders?q=roof');
    expect(await go(...urls)).toBe(end);
  });

  it('outlasts a reload, and ignores a state that it cannot read', async () => {
    const before = await start('/orders?q=roof');
    await before.go('/orders/1');
    const { archPlaces } = before.location.getState() as { archPlaces: unknown[] };
    TestBed.resetTestingModule();

    const { go } = await start('/orders/1', { state: { archPlaces: [null, {}, ...archPlaces] } });
    expect(await go('/orders')).toBe('/orders?q=roof');
  });

  it.each([[[]], [['/orders/1']]])('does not reach the next user, after %j', async (urls) => {
    const { go, location, settle, main } = await start('/orders?q=secret');
    main.scrollTop = 700;
    await go(...urls);
    void TestBed.inject(UserChange).run('/orders/1');
    await settle();
    expect(JSON.stringify(location.getState())).not.toContain('secret');
    expect([await go('/orders'), main.scrollTop]).toEqual(['/orders', 0]);
  });
});

describe.each([
  ['replace', []],
  ['computed', [withRouterConfig({ canceledNavigationResolution: 'computed' })]],
])('the history, where cancelled navigations %s', (_, features) => {
  it('goes one page at a time after a save', async () => {
    const { go, replace, back, forward } = await start('/orders?q=roof', { features });
    await go('/orders/1', '/orders/1/edit');
    await replace('/orders/1');
    await go('/parts');
    expect([await back(), await back(), await forward(), await forward()]).toEqual([
      '/orders/1',
      '/orders?q=roof',
      '/orders/1',
      '/parts',
    ]);
  });

  it('passes over the page of a list that a delete has emptied', async () => {
    const { go, replace, back } = await start('/parts', { features });
    await go('/orders?page=2', '/orders/1');
    expect(await replace('/orders')).toBe('/orders?page=2');
    await replace('/orders?page=1');
    expect(await back()).toBe('/parts');
  });

  it('loses no page to a Back that is refused', async () => {
    const { go, back, mayLeave } = await start('/orders', { features });
    await go('/orders/1', '/orders/1/edit');
    mayLeave.mockReturnValueOnce(false).mockReturnValueOnce(false);
    expect([await back(), await back(), await back(), await back()]).toEqual([
      '/orders/1/edit',
      '/orders/1/edit',
      '/orders/1',
      '/orders',
    ]);
  });
});

describe('the focus on generated pages', () => {
  it('moves to the heading, but not at the first load or for a query', async () => {
    const { go, find, main } = await start('/orders');
    expect(document.activeElement).toBe(document.body);
    find('main input').focus();
    main.scrollTop = 50;
    await go('/orders?q=a');
    expect([focused(), main.scrollTop]).toEqual(['input ', 50]);
    await go('/orders/1');
    expect(focused()).toBe('h1 Record');
  });

  it('stays in a box of the shell', async () => {
    const { go, find } = await start('/orders');
    find('#shell').focus();
    await go('/parts');
    expect(document.activeElement?.id).toBe('shell');
  });

  it('follows a Retry through another failure to the heading', async () => {
    const api = manual();
    const record = api.source as () => Promise<string>;
    const { find, settle } = await start('/orders/1', { record });
    const fail = () => (api.calls.at(-1)!.reject(new Failure('server')), settle());
    await fail();
    find('button').focus();
    await (find('button').click(), settle());
    expect(focused()).toBe('app-record Loading…');
    await fail();
    expect(focused()).toBe('button Retry');
    await (find('button').click(), settle());
    await (api.calls.at(-1)!.resolve('Late'), settle());
    expect([focused(), find('app-record').hasAttribute('tabindex')]).toEqual(['h1 Late', false]);
  });

  it('is not taken from the user by a heading that comes late', async () => {
    const api = manual();
    const record = api.source as () => Promise<string>;
    const { go, find, settle } = await start('/orders', { record });
    await go('/orders/1');
    find('#shell').focus();
    await (api.calls[0].resolve('Late'), settle());
    expect([find('h1').textContent, document.activeElement?.id]).toEqual(['Late', 'shell']);
  });
});

it('leaves the address, position, focus and history of hand-written pages alone', async () => {
  const { go, replace, back, main, location } = await start('/orders?q=roof', { hostClass: 'own' });
  main.scrollTop = 700;
  await go('/orders/1', '/orders/1/edit');
  await replace('/orders/1');
  expect([main.scrollTop, document.activeElement]).toEqual([700, document.body]);
  expect(Object.keys(location.getState() as object)).toEqual(['navigationId']);
  expect([await back(), await go('/orders')]).toEqual(['/orders/1', '/orders']);
});

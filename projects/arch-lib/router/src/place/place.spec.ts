import { Location, PlatformNavigation } from '@angular/common';
import { ApplicationRef, Component, inject, InjectionToken, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  provideRouter,
  Router,
  type RouterFeatures,
  RouterLink,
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
const PAGE = new InjectionToken<(page: number) => Promise<unknown>>('page');
const HIDDEN = new InjectionToken('hidden row', { factory: () => signal(-1) });

function pages(hostClass: string) {
  @Component({
    selector: 'app-list',
    template: `<h1>List</h1>
      <input /><arch-paged-list [pager]="rows"
        ><output>{{ rows.items().length }}</output>
        @for (row of rows.items(); track row) {
          @if (row !== hidden()) {
            <a [routerLink]="['.', row]" [attr.data-y]="row * 100">Row {{ row }}</a>
            <a routerLink="/parts/1" [attr.data-y]="row * 100">Part of {{ row }}</a>
          }
        }
      </arch-paged-list>`,
    imports: [ArchPagedList, RouterLink],
    host: { class: hostClass },
  })
  class List {
    readonly list = listState();
    readonly hidden = inject(HIDDEN);
    readonly load = inject(PAGE);
    readonly rows = pager(
      ({ page }: PageRequest) =>
        this.load(page).then(() => ({ items: [page * 2, page * 2 + 1], hasMore: page < 5 })),
      { key: (row) => row },
    );
  }
  @Component({
    selector: 'app-record',
    template: `<h1 *archAsync="record; let name">{{ name }}</h1>
      @if (record.value()) {
        <a routerLink="notes/new" data-y="900">New note</a>
      }`,
    imports: [ArchAsync, RouterLink],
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

@Component({ template: 'Hand-written' })
class Print {}

interface Options {
  hostClass?: string;
  features?: RouterFeatures[];
  record?: () => Promise<string>;
  /** The state of the history entry that the app is loaded at. */
  state?: unknown;
  /** How the browser says that the app was loaded. */
  loadedBy?: string;
}

async function start(url: string, options: Options = {}) {
  const {
    hostClass = 'arch-page',
    features = [],
    record = () => Promise.resolve('Record'),
    state,
    loadedBy = 'push',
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
      { path: ':id/print', component: Print },
    ],
  });
  const routes = ['orders/:orderId/notes', 'orders', 'parts'].map(feature);
  const loadPage = jest.fn((_page: number) => Promise.resolve());
  const errors = setUp(
    provideRouter(routes, ...features),
    { provide: RECORD, useValue: record },
    { provide: PAGE, useValue: loadPage },
  );
  const navigation = TestBed.inject(PlatformNavigation);
  Object.defineProperty(navigation, 'activation', { value: { navigationType: loadedBy } });
  Object.assign(window, { navigation });
  const element = document.body.appendChild(document.createElement('app-shell'));
  const [router, location] = [TestBed.inject(Router), TestBed.inject(Location)];
  const settle = async () => {
    for (let turn = 0; turn < 10; turn++) {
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
    loadPage,
    settle,
    async loadMore(times: number) {
      for (let more = 0; more < times; more++)
        await (element.querySelector('button')!.click(), settle());
    },
    follow(text: string) {
      const link = Array.from(element.querySelectorAll('a')).find((a) => a.textContent === text)!;
      link.focus();
      link.click();
      return settle();
    },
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
  // In place of layout, an element says how far down it is. The window is 768 high.
  jest.spyOn(Element.prototype, 'getBoundingClientRect').mockImplementation(function (
    this: Element,
  ) {
    const y = Number(this.getAttribute('data-y'));
    return { top: y - (this.closest('main')?.scrollTop ?? 0), height: 20 } as DOMRect;
  });
});
afterEach(() => {
  document.body.replaceChildren();
  sessionStorage.clear();
  Reflect.deleteProperty(window, 'navigation');
  Reflect.deleteProperty(Element.prototype, 'scrollTo');
});

describe('the way back to a generated list', () => {
  it('has its query, rows and position, and asks a guard once', async () => {
    const { go, main, find, loadMore, mayLeave } = await start('/orders?q=roof');
    await loadMore(3);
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
    ['from a form that has no parent', ['/parts/1', '/orders/new', '/orders'], '/orders'],
    ['from a record that another section opened', ['/parts/1', '/orders/1', '/orders'], '/orders'],
    ['from a hand-written page', ['/orders/1/print', '/orders'], '/orders'],
    ['after a hand-written page', ['/orders/1/print', '/orders/1', '/orders'], '/orders?q=roof'],
  ])('%s', async (_, urls, end) => {
    const { go } = await start('/orders?q=roof');
    expect(await go(...urls)).toBe(end);
  });

  it('is that of the history entry', async () => {
    const { go, back } = await start('/orders?q=roof');
    await go('/orders/1', '/parts', '/orders?q=wall', '/orders/1');
    for (let steps = 0; steps < 3; steps++) await back();
    expect(await go('/orders')).toBe('/orders?q=roof');
  });

  it('reaches its position after the Retry of a page that failed', async () => {
    const { go, main, find, settle, loadMore, loadPage } = await start('/orders');
    await loadMore(3);
    let top = 700;
    const height = () => Number(main.querySelector('output')?.textContent ?? 0) * 100;
    Object.defineProperties(main, {
      scrollHeight: { get: height },
      scrollTop: { get: () => top, set: (to: number) => (top = Math.min(to, height())) },
    });
    await go('/orders/1');
    loadPage.mockResolvedValueOnce().mockRejectedValueOnce(new Failure('server'));
    await go('/orders');
    expect([top, find('button').textContent.trim()]).toEqual([200, 'Retry']);
    await (find('button').click(), settle());
    expect(top).toBe(700);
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

describe('the position', () => {
  it('is that of the history entry, not of the address', async () => {
    const { go, back, forward, main } = await start('/orders');
    main.scrollTop = 400;
    await go('/parts', '/orders');
    main.scrollTop = 90;
    await (await back(), back());
    expect(main.scrollTop).toBe(400);
    await (await forward(), forward());
    expect(main.scrollTop).toBe(90);
  });

  it("of a parent comes back with a new child's Cancel, as does the focus", async () => {
    const { go, follow, main } = await start('/orders/1');
    main.scrollTop = 600;
    await follow('New note');
    await go('/orders/1/notes');
    expect([main.scrollTop, focused()]).toEqual([600, 'a New note']);
  });

  it.each([
    ['reload', 700, '8'],
    ['replace', 0, '2'],
  ])('and rows after a %s of the document are %i and %s', async (loadedBy, top, rows) => {
    const before = await start('/orders?q=secret');
    await before.loadMore(3);
    before.main.scrollTop = 700;
    window.dispatchEvent(new Event('pagehide'));
    expect(JSON.stringify(sessionStorage)).not.toContain('secret');
    TestBed.resetTestingModule();

    const { main, find } = await start('/orders?q=secret', { loadedBy });
    expect([main.scrollTop, find('output').textContent]).toEqual([top, rows]);
    expect([sessionStorage.length, document.activeElement]).toEqual([0, document.body]);
  });

  it.each(['{', 'null', '{"entry":"other","tops":[700],"rows":[]}'])(
    'is not taken from a stored %s',
    async (text) => {
      sessionStorage.setItem('archPosition', text);
      const { main } = await start('/orders', { loadedBy: 'reload' });
      expect(main.scrollTop).toBe(0);
    },
  );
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

  it('ends a jump at its entry, although that has the address on show', async () => {
    const { go, back, location, settle } = await start('/parts', { features });
    await go('/orders', '/orders/1', '/orders');
    location.historyGo(-2);
    expect([await settle(), await back()]).toEqual(['/orders', '/parts']);
  });

  it.each([
    ['two saves', ['/orders/1/edit', 'save', '/orders/1/edit', 'save']],
    ['a Cancel', ['/orders/1/edit', '/orders/1']],
    ['a hand-written page', ['/orders/1/print', '/orders/1']],
    ['a child', ['/orders/1/notes/2', '/orders/1']],
  ])('passes over a record that was deleted after %s', async (_, steps) => {
    const { go, replace, back, forward } = await start('/orders/10', { features });
    await go('/orders', '/orders/1');
    for (const step of steps) await (step === 'save' ? replace('/orders/1') : go(step));
    await replace('/orders');
    await go('/parts');
    expect([await back(), await back(), await forward(), await forward()]).toEqual([
      '/orders',
      '/orders/10',
      '/orders',
      '/parts',
    ]);
  });

  it('comes forward again from a deleted record with nothing before it', async () => {
    const { go, replace, back, forward } = await start('/orders/1', { features });
    await go('/orders/1/edit');
    await replace('/orders/1');
    await replace('/orders');
    await go('/parts');
    expect([await back(), await back(), await forward()]).toEqual([
      '/orders',
      '/orders/1',
      '/orders',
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

  it.each(['Row 7', 'Part of 8'])('goes back to the link %s, that was followed', async (text) => {
    const { follow, back, loadMore, main } = await start('/orders');
    await loadMore(3);
    main.scrollTop = 450;
    await follow(text);
    await back();
    expect([focused(), document.activeElement?.hasAttribute('tabindex')]).toEqual([
      `a ${text}`,
      false,
    ]);
  });

  it('goes to the first row in view when its own has gone, or to the heading in view', async () => {
    const { go, follow, settle, loadMore, main } = await start('/orders');
    await loadMore(3);
    main.scrollTop = 450;
    await follow('Row 7');
    await go('/orders');
    await (TestBed.inject(HIDDEN).set(7), settle());
    expect(focused()).toBe('a Row 5');
    main.scrollTop = 0;
    await go('/orders/7', '/orders');
    expect(focused()).toBe('h1 List');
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

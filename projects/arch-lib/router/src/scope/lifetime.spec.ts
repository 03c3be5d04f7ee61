import { Component, inject, Injectable, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  ActivatedRoute,
  type ActivatedRouteSnapshot,
  BaseRouteReuseStrategy,
  Router,
  RouteReuseStrategy,
  RouterOutlet,
} from '@angular/router';
import { defineScope, provideScope, provideViewModel } from 'arch-lib';
import { PageStack, scopedRoute } from 'arch-lib/router';
import { flush } from 'arch-lib/testing';
import { Logging } from '../../../test/app';
import {
  Page,
  page,
  PageViewModel,
  Plain,
  startRouter,
  StoringStrategy,
} from '../../../test/routing';

const kept = (path: string, route = {}) => page(path, { keepAlive: true, ...route });
const isOpen = signal(true);

@Component({
  selector: 'app-gate',
  imports: [RouterOutlet],
  template: '@if (isOpen()) { <router-outlet /> }',
})
class Gate {
  readonly isOpen = isOpen;
}

async function setGate(open: boolean) {
  isOpen.set(open);
  await flush();
}

beforeEach(() => isOpen.set(true));

describe('a kept route', () => {
  it('has a page for each path, also when going straight from one to another', async () => {
    const { go, made } = await startRouter([kept('chat/:id'), page('out')]);
    expect([
      await go('/chat/ann', '/out', '/chat/bob'),
      await go('/chat/ann'),
      await go('/chat/bob'),
    ]).toEqual(['[3]', '[1]', '[3]']);
    expect([made[0].id(), made[2].id()]).toEqual(['ann', 'bob']);
  });

  it('keeps its params while its layout goes on to others', async () => {
    const children = [kept('list'), { path: 'about', component: Plain }];
    const { go, made } = await startRouter([{ path: 'org/:id', component: Plain, children }]);
    await go('/org/a/list', '/org/b/about');
    expect(made[0].id()).toBe('a');
    await go('/org/b/list');
    expect([await go('/org/a/list'), made.map(({ id }) => id())]).toEqual([
      '(plain[1])',
      ['a', 'b'],
    ]);
  });

  it('comes back under its own instance of a kept layout', async () => {
    const { go } = await startRouter([kept('org/:id', { children: [kept('list')] })]);
    expect([
      await go('/org/a/list'),
      await go('/org/b/list'),
      await go('/org/a/list'),
      await go('/org/b/list'),
    ]).toEqual(['[1[2]]', '[3[4]]', '[1[2]]', '[3[4]]']);
  });

  describe("under an app's strategy that renews pages on a change of query", () => {
    class RenewOnQuery extends BaseRouteReuseStrategy {
      override shouldReuseRoute(future: ActivatedRouteSnapshot, current: ActivatedRouteSnapshot) {
        const isSameQuery = future.queryParams['q'] === current.queryParams['q'];
        return super.shouldReuseRoute(future, current) && (isSameQuery || !future.routeConfig);
      }
    }
    const strategy = [{ provide: RouteReuseStrategy, useClass: RenewOnQuery }];

    it('stays on show', async () => {
      const { go, made } = await startRouter([kept('list')], [], strategy);
      expect([await go('/list?q=a', '/list?q=b'), made[0].log.at(-2)]).toEqual(['[1]', 'resume']);
    });

    it('goes with a layout that is renewed', async () => {
      const { go, alive } = await startRouter(
        [page('in', { children: [kept('list')] })],
        [],
        strategy,
      );
      expect([await go('/in/list?q=a', '/in/list?q=b'), alive()]).toEqual(['[3[4]]', [3, 4]]);
    });
  });

  it('goes with a layout that is made again in a new outlet', async () => {
    const layout = { path: '', component: Plain, children: [kept('a'), page('b')] };
    const { go, alive } = await startRouter([{ path: '', component: Gate, children: [layout] }]);
    await go('/a', '/b');
    await setGate(false);
    await setGate(true);
    expect([alive(), await go('/a')]).toEqual([[2], '(plain[3])']);
  });

  it('is disposed if it is left again before its outlet has come back', async () => {
    const { go, alive } = await startRouter([
      { path: '', component: Gate, children: [kept('a'), page('b')] },
    ]);
    await go('/a', '/b');
    await setGate(false);
    await go('/a', '/b');
    expect(alive()).toEqual([]);
  });

  it('is not shown by a new outlet after it was left', async () => {
    const children = [kept('a'), { path: '', children: [] }];
    const { go, text, alive } = await startRouter([{ path: 'in', component: Gate, children }]);
    await go('/in/a', '/in');
    await setGate(false);
    await setGate(true);
    expect([text(), alive(), await go('/in/a')]).toEqual(['', [1], '[1]']);
  });
});

describe("a page that the app's own strategy stores", () => {
  const stored = (path: string, route = {}) => page(path, { data: { store: true }, ...route });
  const start = (routes: object[]) =>
    startRouter(
      [...routes, page('out')],
      [],
      [{ provide: RouteReuseStrategy, useClass: StoringStrategy }],
    );
  const strategy = () => TestBed.inject(RouteReuseStrategy) as StoringStrategy;

  it('is covered until the strategy destroys it', async () => {
    const { go, news } = await start([stored('a')]);
    await go('/a', '/out');
    expect(news()).toContain('1 stop:covered');
    strategy().clear();
    expect(news()).toEqual(['1 dispose']);
  });

  it("keeps its group's scope, which follows the group's new route on return", async () => {
    const child = { path: 'x', component: Page, data: { store: true } };
    const { go, made, news } = await start([
      page('g/:id', { component: undefined, children: [child] }),
    ]);
    await go('/g/1/x', '/out');
    expect(news()).toContain('1 stop:covered');
    expect([await go('/g/2/x'), made[0].id(), news().slice(-2)]).toEqual([
      '[1]',
      '2',
      ['1 start:return', '1 resume'],
    ]);
    await go('/out');
    strategy().clear();
    expect(news().at(-1)).toBe('1 dispose');
  });

  it('comes back under the kept layout that it was shown in, and under no other', async () => {
    const { go } = await start([kept('org/:id', { children: [stored('x')] })]);
    expect([await go('/org/1/x', '/out', '/org/1/x'), await go('/out', '/org/2/x')]).toEqual([
      '[1[2]]',
      '[5[6]]',
    ]);
  });

  it("is made anew if its layout's scope has ended, or a param in recreateOn has changed", async () => {
    const { go, alive } = await start([
      page('in', { children: [stored('x')] }),
      stored('r/:id', { recreateOn: ['id'] }),
    ]);
    expect([await go('/in/x', '/out', '/in/x'), alive()]).toEqual(['[4[5]]', [4, 5]]);
    expect([await go('/r/1', '/r/2'), alive()]).toEqual(['[7]', [7]]);
  });
});

describe('when a page writes the URL back while it is activated', () => {
  @Component({
    selector: 'app-echo',
    imports: [RouterOutlet],
    template: '[{{ vm.number }}<router-outlet />]',
  })
  class Echo {
    readonly vm = inject(PageViewModel);
    constructor() {
      const router = inject(Router);
      const route = inject(ActivatedRoute);
      const echo = () => void router.navigateByUrl(router.url, { replaceUrl: true });
      route.queryParams.subscribe(echo);
      route.params.subscribe(echo);
    }
  }

  it('a kept page is covered, and starts again on return', async () => {
    const { go, news } = await startRouter([
      kept('a', { component: Echo }),
      kept('b', { component: Echo }),
    ]);
    await go('/a?q=1', '/b');
    news();
    await go('/a?q=2');
    expect(news()).toEqual(['2 pause', '2 stop:covered', '1 start:return', '1 resume']);
  });

  it('a recreateOn page below it is shown', async () => {
    const children = [page('list', { recreateOn: ['id'] })];
    const { go, alive } = await startRouter([page('org/:id', { component: Echo, children })]);
    expect([await go('/org/a/list', '/org/b/list'), alive()]).toEqual(['[1[3]]', [1, 3]]);
  });
});

describe('after a page has failed to be made', () => {
  @Component({ selector: 'app-fragile', template: 'fine' })
  class Fragile {
    constructor() {
      if (inject(PageViewModel).id() === 'bad') throw new Error('bad record');
    }
  }
  const fragile = page('p/:id', { component: Fragile });

  it.each([page, kept])('the page that was left for it can be shown again (%#)', async (route) => {
    const { go, alive } = await startRouter([route('home'), fragile]);
    await go('/home');
    await expect(go('/p/bad')).rejects.toThrow('bad record');
    expect([await go('/home?again'), alive(), await go('/p/good')]).toEqual(['[3]', [3], 'fine']);
  });

  it('in an outlet that appeared later, the next param is tried', async () => {
    const { router, go, errors } = await startRouter([
      { path: '', component: Plain, children: [fragile] },
    ]);
    await router.navigateByUrl('/p/bad');
    await flush().catch((error) => errors.push(error));
    expect([errors.length, await go('/p/good')]).toEqual([1, '(plainfine)']);
  });
});

describe('a shared scope, on the way to a holder whose outlet has yet to appear', () => {
  @Injectable()
  class Cart extends Logging {}
  @Component({ selector: 'app-step', template: '' })
  class Step {
    constructor() {
      carts.add(inject(Cart));
    }
  }
  const carts = new Set<Cart>();
  const cart = defineScope({ name: 'cart', providers: [provideViewModel(Cart)] });
  const checkout = defineScope({ name: 'checkout', providers: [], dependencies: [cart] });
  const step = (path: string, scope = cart) =>
    scopedRoute({ path, providers: [provideScope(scope)], component: Step });
  const lastHooks = () => [...carts].map(({ log }) => log.at(-1));

  async function onTheWay() {
    carts.clear();
    isOpen.set(false);
    const app = await startRouter([
      step('cart'),
      { path: 'in', component: Gate, children: [step('pay', checkout)] },
      page('out'),
    ]);
    await app.go('/cart', '/in/pay');
    return app;
  }

  it('is there when it does, and closes after it', async () => {
    const { go } = await onTheWay();
    await setGate(true);
    expect(lastHooks()).toEqual(['ready']);
    await go('/out');
    expect(lastHooks()).toEqual(['dispose']);
  });

  it('closes if the user goes on before that', async () => {
    const { go } = await onTheWay();
    await go('/out');
    expect(lastHooks()).toEqual(['dispose']);
  });
});

it('a dirty form that vetoes a sign-out leaves the user signed in, with their pages', async () => {
  let isDirty = true;
  @Injectable()
  class Form extends PageViewModel {
    override canLeave = () => !isDirty;
  }
  const form = scopedRoute({
    path: 'form',
    keepAlive: true,
    component: Page,
    providers: [provideViewModel(Form), { provide: PageViewModel, useExisting: Form }],
  });
  const { go, router, alive } = await startRouter([kept('list'), form, page('sign-in')]);
  const signOut = async () =>
    (await router.navigateByUrl('/sign-in')) && TestBed.inject(PageStack).clear();
  await go('/list', '/form');
  expect([await signOut(), router.url, alive()]).toEqual([false, '/form', [1, 2]]);
  isDirty = false;
  await signOut();
  expect([router.url, alive()]).toEqual(['/sign-in', [3]]);
});

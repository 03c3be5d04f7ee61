import {
  HttpClient,
  HttpResponse,
  provideHttpClient,
  withInterceptors,
} from '@angular/common/http';
import {
  Component,
  EnvironmentInjector,
  inject,
  Injectable,
  InjectionToken,
  NgModule,
  signal,
} from '@angular/core';
import { ActivatedRoute, RouterModule, RouterOutlet } from '@angular/router';
import {
  ArchActive,
  ArchScope,
  defineScope,
  Lifecycle,
  provideScope,
  provideViewModel,
  query,
  ViewModel,
} from 'arch-lib';
import { scopedRoute } from 'arch-lib/router';
import { flush } from 'arch-lib/testing';
import { of } from 'rxjs';
import { Logging } from '../../../test/app';
import { Page, page, Plain, plainAndScoped, startRouter } from '../../../test/routing';

const SETTING = new InjectionToken<string>('SETTING', { factory: () => 'root' });
const setting = (useValue: string) => ({ provide: SETTING, useValue });
const answering = (body: string) =>
  provideHttpClient(withInterceptors([() => of(new HttpResponse({ body }))]));

@Component({ selector: 'app-setting', template: '{{ setting }}' })
class SettingPage {
  readonly setting = inject(SETTING);
}

@Component({ selector: 'app-remote', template: '{{ reply.value() }}' })
class RemotePage {
  private readonly http = inject(HttpClient);
  readonly reply = query(() => this.http.get<string>('/api'));
}

describe.each(plainAndScoped)('on a %s route', (_kind, wrap) => {
  it("the route's interceptors are applied", async () => {
    const route = wrap({ path: 'a', providers: [answering('route')], component: RemotePage });
    const { go } = await startRouter([route], [], [answering('root')]);
    expect(await go('/a')).toBe('route');
  });

  it("a plain child's provider beats its parent's, even with the app's own value", async () => {
    const children = [
      { path: 'own', providers: [setting('root')], component: SettingPage },
      { path: 'other', providers: [], component: SettingPage },
    ];
    const { go } = await startRouter([
      wrap({ path: 'p', providers: [setting('parent')], component: Plain, children }),
    ]);
    expect([await go('/p/own'), await go('/p/other')]).toEqual(['(plainroot)', '(plainparent)']);
  });

  it("the page's environment, and the services of a module that it imports, see the providers", async () => {
    @Injectable()
    class Calendar {
      readonly setting = inject(SETTING);
    }
    @NgModule({ providers: [Calendar] })
    class CalendarModule {}
    @Component({ imports: [CalendarModule], template: '{{ seen }}' })
    class Booking {
      readonly seen = [inject(Calendar).setting, inject(EnvironmentInjector).get(SETTING)];
    }
    const { go } = await startRouter([
      wrap({ path: 'a', providers: [setting('route')], component: Booking }),
    ]);
    expect(await go('/a')).toBe('route,route');
  });

  it('the pages of a lazy NgModule see the providers of a route without a component', async () => {
    @NgModule({ imports: [RouterModule.forChild([{ path: '', component: SettingPage }])] })
    class Lazy {}
    const { go } = await startRouter([
      wrap({ path: 'a', providers: [setting('group')], loadChildren: () => Lazy }),
    ]);
    expect(await go('/a')).toBe('group');
  });

  it("the route's services outlive a layout that swaps its outlet", async () => {
    const isWide = signal(true);
    @Component({
      imports: [RouterOutlet],
      template: '@if (isWide()) { wide <router-outlet /> } @else { narrow <router-outlet /> }',
    })
    class Responsive {
      readonly isWide = isWide;
    }
    let made = 0;
    const providers = [{ provide: SETTING, useFactory: () => `${++made}` }];
    const children = [wrap({ path: 'form', providers, component: SettingPage })];
    const { go, text } = await startRouter([{ path: 'in', component: Responsive, children }]);
    await go('/in/form');
    isWide.set(false);
    await flush();
    expect(text()).toBe('narrow 1');
  });
});

it("a shared scope's interceptors are applied", async () => {
  const shared = defineScope({ name: 'api', providers: [answering('shared')] });
  const route = scopedRoute({
    path: 'a',
    providers: [provideScope(shared)],
    component: RemotePage,
  });
  const { go } = await startRouter([route], [], [answering('root')]);
  expect(await go('/a')).toBe('shared');
});

it('a scope has the same ActivatedRoute as its page', async () => {
  @Component({ template: '{{ isSame }}' })
  class Probe {
    readonly isSame = inject(EnvironmentInjector).get(ActivatedRoute) === inject(ActivatedRoute);
  }
  const { go } = await startRouter([scopedRoute({ path: 'a', component: Probe })]);
  expect(await go('/a')).toBe('true');
});

describe("a plain child route's service that injects from a scoped parent", () => {
  @Injectable()
  class Cart {}
  @Injectable()
  class Checkout {
    readonly cart = inject(Cart);
  }
  @Component({ template: 'shown' })
  class CheckoutPage {
    readonly checkout = inject(Checkout);
  }
  const child = { path: 'pay', providers: [Checkout], component: CheckoutPage };
  const shop = (children = [child as object]) => [
    scopedRoute({ path: 'shop', providers: [Cart], children }),
  ];
  const explanation =
    /injects Cart, which scopedRoute '\/shop' provides.*Wrap the route .* in scopedRoute/;

  it('is an error that names the fix', async () => {
    const { go } = await startRouter(shop());
    await expect(go('/shop/pay')).rejects.toThrow(explanation);
  });

  it("is a warning if it gets the app's instead", async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation();
    const { go } = await startRouter(shop(), [], [Cart]);
    expect([await go('/shop/pay'), warn.mock.calls]).toEqual([
      'shown',
      [[expect.stringMatching(explanation)]],
    ]);
  });

  it('works with that fix', async () => {
    const { go } = await startRouter(shop([scopedRoute(child)]));
    expect(await go('/shop/pay')).toBe('shown');
  });
});

it('a use case that is not provided is one error, which does not blame provideViewModel', async () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation();
  @Injectable()
  class GetProduct {}
  @Injectable()
  class Product extends Logging {
    readonly getProduct = inject(GetProduct);
  }
  @Component({ template: '' })
  class ProductPage {
    readonly vm = inject(Product);
  }
  const { go, errors } = await startRouter([
    scopedRoute({ path: 'a', providers: [provideViewModel(Product)], component: ProductPage }),
  ]);
  await expect(go('/a')).rejects.toThrow(/No provider found for `GetProduct`/);
  await flush();
  expect([errors, warn.mock.calls]).toEqual([[], []]);
});

describe('a page whose outlet stands in a pane', () => {
  const isShown = signal(false);
  const canLeave = jest.fn(() => true);
  @Injectable()
  class Frame extends ViewModel {}
  @Injectable()
  class Editor extends ViewModel {
    override canLeave = canLeave;
  }
  @Component({
    imports: [ArchActive, ArchScope, RouterOutlet],
    template: '<div *archScope="frame"><div [archActive]="isShown()"><router-outlet /></div></div>',
  })
  class Tabs {
    readonly frame = Frame;
    readonly isShown = isShown;
  }
  @Component({ template: '{{ setting }}', providers: [provideViewModel(Editor)] })
  class EditorPage {
    readonly editor = inject(Editor);
    readonly setting = inject(EnvironmentInjector).get(SETTING);
    constructor() {
      lifecycle = inject(Lifecycle);
    }
  }
  let lifecycle: Lifecycle;
  const children = [
    page('page', { component: Page }),
    scopedRoute({
      path: 'editor',
      keepAlive: true,
      providers: [setting('route')],
      component: EditorPage,
    }),
  ];
  const routes = [{ path: '', component: Tabs, children }];

  it('starts and stops with the pane', async () => {
    isShown.set(false);
    const { go, news } = await startRouter(routes);
    await go('/page');
    expect(news()).toEqual(['1 init']);
    isShown.set(true);
    await flush();
    expect(news()).toEqual(['1 start:enter', '1 resume']);
  });

  it("has its own lifecycle and environment, not the pane's", async () => {
    isShown.set(true);
    const { go } = await startRouter(routes);
    expect(await go('/editor')).toBe('route');
    await go('/page');
    expect([canLeave.mock.calls.length, lifecycle.state()]).toEqual([1, 'stopped']);
  });
});

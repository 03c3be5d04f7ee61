import { Component, Directive, EnvironmentInjector, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { type ActivatedRoute, provideRouter, RouterOutlet } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { scopedRoute } from 'arch-lib/router';
import { Page, page, Plain, startRouter } from '../../../test/routing';

it("the outlet, the snapshot and the DOM see a scoped route's page itself", async () => {
  const activated: unknown[] = [];
  @Component({
    imports: [RouterOutlet],
    template: '<main><router-outlet (activate)="seen.push($event)" /></main>',
  })
  class Layout {
    readonly seen = activated;
  }
  const { go, router, element } = await startRouter([
    { path: '', component: Layout, children: [page('a')] },
  ]);
  await go('/a');
  expect(activated).toEqual([expect.any(Page)]);
  expect(router.routerState.snapshot.root.firstChild?.firstChild?.component).toBe(Page);
  expect(Array.from(element.querySelectorAll('main > *'), ({ localName }) => localName)).toEqual([
    'router-outlet',
    'app-page',
  ]);
});

it('RouterTestingHarness gives the page', async () => {
  TestBed.configureTestingModule({ providers: [provideRouter([page('a/:id')])] });
  const harness = await RouterTestingHarness.create();
  expect((await harness.navigateByUrl('/a/7', Page)).vm.id()).toBe('7');
  expect(harness.routeNativeElement?.localName).toBe('app-page');
});

describe('a page that is made without its scope is an error', () => {
  async function through(outlet: new () => unknown) {
    @Component({ imports: [outlet], template: '<own-outlet />' })
    class Layout {}
    const children = [scopedRoute({ path: 'a', component: Plain })];
    const app = await startRouter([
      { path: '', component: Layout, children: [{ path: '', children: [] }, ...children] },
    ]);
    await app.go('/');
    return app;
  }
  const message = /scopedRoute '\/a' was made without its scope/;

  it('if the outlet ignores the injector that it is given', async () => {
    @Directive({ selector: 'own-outlet' })
    class Ignoring extends RouterOutlet {
      private readonly environment = inject(EnvironmentInjector);
      override activateWith(route: ActivatedRoute) {
        super.activateWith(route, this.environment);
      }
    }
    const { go } = await through(Ignoring);
    await expect(go('/a')).rejects.toThrow(message);
  });

  it('if the router reaches the outlet in another way', async () => {
    @Directive({ selector: 'own-outlet' })
    class Unwrappable extends RouterOutlet {
      constructor() {
        super();
        Object.defineProperty(this, 'activateWith', {
          get: () => RouterOutlet.prototype.activateWith,
          set: () => undefined,
        });
      }
    }
    const { go, errors } = await through(Unwrappable);
    await go('/a');
    expect(errors.map(String)).toEqual([expect.stringMatching(message)]);
  });
});

import { Component, EnvironmentInjector, inject, type InputSignal, type Type } from '@angular/core';
import {
  ActivatedRoute,
  ChildrenOutletContexts,
  PRIMARY_OUTLET,
  ROUTER_OUTLET_DATA,
  RouterOutlet,
} from '@angular/router';

/**
 * Shows the page of the route that its host stands on. Being a real outlet, it gives the page the
 * router's own input binding and error handling, while the route tree stays as the app wrote it.
 */
@Component({
  // The same tag as any outlet, so that `router-outlet + *` still selects the page.
  selector: 'router-outlet[archPage]',
  template: '',
  host: { '[style.display]': '"none"' },
  providers: [{ provide: ChildrenOutletContexts, useFactory: createContexts }],
})
export class PageOutlet extends RouterOutlet {
  override readonly routerOutletData = inject(ROUTER_OUTLET_DATA) as InputSignal<unknown>;
  private readonly route = inject(ActivatedRoute);
  private shown = this.route;

  /** Input binding reads the inputs off this route's `component`, which must be the page. */
  override get activatedRoute(): ActivatedRoute {
    return this.shown;
  }

  show(page: Type<unknown>, environment: EnvironmentInjector): void {
    const { snapshot } = this.route;
    const host = snapshot.component;
    this.shown = Object.create(this.route, { component: { value: page } }) as ActivatedRoute;
    // An outlet makes what the snapshot names. The outer one must still find the host there.
    snapshot.component = page;
    try {
      this.activateWith(this.route, environment);
    } finally {
      snapshot.component = host;
    }
  }
}

/** Hides this outlet from the router, and hands the page the contexts of the route's children. */
function createContexts(): ChildrenOutletContexts {
  const contexts = new ChildrenOutletContexts(inject(EnvironmentInjector));
  contexts.getOrCreateContext(PRIMARY_OUTLET).children = inject(ChildrenOutletContexts, {
    skipSelf: true,
  });
  return contexts;
}

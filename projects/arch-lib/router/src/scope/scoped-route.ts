import { EnvironmentInjector, inject } from '@angular/core';
import type { CanActivateFn, Route } from '@angular/router';
import { askBeforeLeaving } from './leave-questions';
import { PageMaker } from './page-maker';
import { noteParams, warnOfUnknownParam } from './param-check';
import { configOf, type ConfiguredRoute, hasPage, SCOPE_CONFIG } from './scope-config';
import { ScopedRouting } from './scoped-routing';

export interface ScopedRoute extends Route {
  /** Params whose change makes a new scope and page. Otherwise both stay and `routeParam` updates. */
  readonly recreateOn?: readonly string[];
  /** Stops the page when another covers it, and brings it back on return. See `PageStack`. */
  readonly keepAlive?: boolean;
}

/**
 * Gives a route's `providers` one environment injector per activation, which sees that activation's
 * `ActivatedRoute` and serves the page and its child routes. Guards, resolvers and resources
 * run outside it. In every other way, it is a plain route.
 *
 * @example
 * scopedRoute({ path: ':id', providers: [provideViewModel(ProductViewModel)], component: ProductPage });
 */
export function scopedRoute(scoped: ScopedRoute): Route {
  const { providers = [], recreateOn, keepAlive, ...plain } = scoped;
  const route: ConfiguredRoute = {
    ...plain,
    canActivate: [...(plain.canActivate ?? []), prepareScope],
    canDeactivate: [...(plain.canDeactivate ?? []), askBeforeLeaving],
    [SCOPE_CONFIG]: { providers, recreateOn, keepAlive },
  };
  if (typeof ngDevMode !== 'undefined' && ngDevMode) {
    assertScopable(scoped);
    noteParams(route);
  }
  return route;
}

const prepareScope: CanActivateFn = (snapshot) => {
  const route = snapshot.routeConfig as Route;
  inject(ScopedRouting);
  if (!hasPage(route)) inject(PageMaker).noteEnvironment(route, inject(EnvironmentInjector));
  if (typeof ngDevMode !== 'undefined' && ngDevMode) {
    for (const name of configOf(route)?.recreateOn ?? []) {
      warnOfUnknownParam('recreateOn', name, snapshot);
    }
  }
  return true;
};

function assertScopable(route: ScopedRoute): void {
  const fail = (problem: string): never => {
    throw new Error(`arch-lib: scopedRoute '${route.path}' ${problem}`);
  };
  if (configOf(route)) fail('is scoped already. Call scopedRoute once for a route.');
  if (route.redirectTo !== undefined)
    fail('is a redirect, which is never activated. Use a plain route.');
  if (route.keepAlive && !hasPage(route)) {
    fail('has keepAlive but no component to keep. Put keepAlive on the routes of its pages.');
  }
}

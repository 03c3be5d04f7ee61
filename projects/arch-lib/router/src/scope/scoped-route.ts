import { EnvironmentInjector, inject, type ProviderToken } from '@angular/core';
import type { CanDeactivate, CanDeactivateFn, DefaultExport, Route, Routes } from '@angular/router';
import { firstValueFrom, isObservable, type Observable } from 'rxjs';
import { Activations, GROUP_ENVIRONMENTS, type GroupEnvironment } from './activations';
import { RouteHost } from './route-host';
import { configOf, type ConfiguredRoute, SCOPE_CONFIG, type ScopeConfig } from './scope-config';

export interface ScopedRoute extends Route {
  /** Params whose change makes a new scope and page. Otherwise both stay and `routeParam` updates. */
  readonly recreateOn?: readonly string[];
  /** Stops the page when another covers it, and brings it back on return. See `PageStack`. */
  readonly keepAlive?: boolean;
}

/**
 * Gives a route's `providers` one injector per activation, which sees that activation's
 * `ActivatedRoute` and serves the page and its child routes. Guards and resolvers run before it
 * exists.
 *
 * @example
 * scopedRoute({ path: ':id', providers: [provideViewModel(ProductViewModel)], component: ProductPage });
 */
export function scopedRoute(scoped: ScopedRoute): Route {
  const { providers = [], recreateOn, keepAlive, ...route } = scoped;
  if (typeof ngDevMode !== 'undefined' && ngDevMode) assertScopable(scoped);
  const config = { providers, recreateOn, keepAlive };
  return hasPage(route) ? hosted(route, config) : grouped(route, config);
}

function hasPage(route: Route): boolean {
  return !!(route.component ?? route.loadComponent);
}

/** Puts the host in the page's place. */
function hosted(route: Route, config: ScopeConfig): ConfiguredRoute {
  const { component, loadComponent, canDeactivate = [] } = route;
  config.component = component;
  return {
    ...route,
    ...(component && { component: RouteHost }),
    ...(loadComponent && {
      loadComponent: async () => {
        config.component = await loaded(loadComponent());
        return RouteHost;
      },
    }),
    canDeactivate: [...canDeactivate.map(withPage), askScope],
    [SCOPE_CONFIG]: config,
  };
}

/**
 * A host here would change which params the children inherit and which outlets they fill. So the
 * route stays without a component, and the pages below it get hosts that open its scope.
 */
function grouped(route: Route, config: ScopeConfig): ConfiguredRoute {
  const environment = (): GroupEnvironment => ({
    config,
    injector: inject(EnvironmentInjector),
    parent: inject(GROUP_ENVIRONMENTS, { optional: true, skipSelf: true }),
  });
  const group = hostedBelow(route);
  return {
    ...group,
    providers: [{ provide: GROUP_ENVIRONMENTS, useFactory: environment }],
    canDeactivate: [...(group.canDeactivate ?? []), askScope],
    [SCOPE_CONFIG]: config,
  };
}

function hostedBelow(route: Route): Route {
  const { children, loadChildren, canDeactivate } = route;
  const host = (child: Route): Route => {
    if (configOf(child)) return child;
    return hasPage(child) ? hosted(child, { providers: [] }) : hostedBelow(child);
  };
  const load = async (): Promise<Routes> => {
    const routes = await loaded<unknown>(loadChildren?.());
    if (Array.isArray(routes)) return (routes as Routes).map(host);
    throw new Error(
      `arch-lib: route '${route.path}' loads an NgModule below a scopedRoute that has no ` +
        `component. Load an array of routes, or give the scopedRoute a component with an outlet.`,
    );
  };
  return {
    ...route,
    // When only its params change, the router gives such a route's guards the page below it.
    ...(canDeactivate && { canDeactivate: canDeactivate.map(withPage) }),
    ...(children && { children: children.map(host) }),
    ...(loadChildren && { loadChildren: load }),
  };
}

async function loaded<T>(
  result: T | Observable<T | DefaultExport<T>> | Promise<T | DefaultExport<T>>,
): Promise<T> {
  const value = await (isObservable(result) ? firstValueFrom(result) : result);
  return value && typeof value === 'object' && 'default' in value ? value.default : value;
}

const askScope: CanDeactivateFn<unknown> = (_component, snapshot, _state, next) =>
  inject(Activations).canLeave(snapshot, next);

/** The router would hand the guard the host. */
function withPage(guard: unknown): CanDeactivateFn<unknown> {
  return (component, ...rest) => {
    // Like the router: a guard that is provided is a token, and any other is a function.
    const token = guard as ProviderToken<CanDeactivate<unknown> | CanDeactivateFn<unknown>>;
    const found = inject(token, { optional: true }) ?? (guard as CanDeactivateFn<unknown>);
    const page = component instanceof RouteHost ? component.page : component;
    return typeof found === 'function' ? found(page, ...rest) : found.canDeactivate(page, ...rest);
  };
}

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

import { resolveForwardRef } from '@angular/core';
import type { ActivatedRouteSnapshot, Params, Route } from '@angular/router';
import type { ScopeProviders } from 'arch-lib';

/** What `scopedRoute` takes out of a route. */
export interface ScopeConfig {
  readonly providers: ScopeProviders;
  readonly recreateOn?: readonly string[];
  readonly keepAlive?: boolean;
}

/** A symbol survives the router's copying of routes, and stays out of `data`. */
export const SCOPE_CONFIG = /* @__PURE__ */ Symbol('scopedRoute');

export type ConfiguredRoute = Route & { [SCOPE_CONFIG]?: ScopeConfig };

export function configOf(route: ConfiguredRoute | null): ScopeConfig | undefined {
  return route?.[SCOPE_CONFIG];
}

/** Whether the route, or one above it, is scoped. */
export function isInScope({ pathFromRoot }: ActivatedRouteSnapshot): boolean {
  return pathFromRoot.some(({ routeConfig }) => configOf(routeConfig));
}

export function hasPage(route: Route | null): boolean {
  return !!(route?.component ?? route?.loadComponent);
}

/** The route's pattern from the root, for observers and errors. */
export function patternOf({ pathFromRoot }: ActivatedRouteSnapshot): string {
  return `/${pathFromRoot.flatMap(({ routeConfig }) => routeConfig?.path || []).join('/')}`;
}

/** A route's params over those of its ancestors, whatever the router's inheritance setting. */
export function allParams({ pathFromRoot }: ActivatedRouteSnapshot): Params {
  return Object.assign({}, ...pathFromRoot.map(({ params }) => params)) as Params;
}

/** Whether a param has changed that the route, or a scoped route above it, has in `recreateOn`. */
export function needsRecreating(
  future: ActivatedRouteSnapshot,
  current: ActivatedRouteSnapshot,
): boolean {
  const values = ({ pathFromRoot }: ActivatedRouteSnapshot): unknown[] =>
    pathFromRoot.flatMap(
      (route) =>
        configOf(route.routeConfig)?.recreateOn?.map((name): unknown => allParams(route)[name]) ??
        [],
    );
  const before = values(current);
  return values(future).some((value, index) => value !== before[index]);
}

/** The tokens that a scope is seen to provide. Those within `EnvironmentProviders` are hidden. */
export function tokensOf({ providers }: ScopeConfig): unknown[] {
  return (providers as unknown[])
    .flat(Infinity)
    .map((provider) => resolveForwardRef(provider))
    .map((provider) => resolveForwardRef((provider as { provide?: unknown }).provide) ?? provider);
}

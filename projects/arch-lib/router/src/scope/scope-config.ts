import type { Type } from '@angular/core';
import type { ActivatedRouteSnapshot, Route } from '@angular/router';
import type { ScopeProviders } from 'arch-lib';

/** What `scopedRoute` takes out of a route. */
export interface ScopeConfig {
  readonly providers: ScopeProviders;
  readonly recreateOn?: readonly string[];
  readonly keepAlive?: boolean;
  /** The page. Absent for a route without a component, and for a lazy one until it loads. */
  component?: Type<unknown>;
}

/** A symbol survives the router's copying of routes, and stays out of `data`. */
export const SCOPE_CONFIG = /* @__PURE__ */ Symbol('scopedRoute');

export type ConfiguredRoute = Route & { [SCOPE_CONFIG]?: ScopeConfig };

export function configOf(route: ConfiguredRoute | null): ScopeConfig | undefined {
  return route?.[SCOPE_CONFIG];
}

/** Differs when a param in `recreateOn` does. An ancestor's params count, inherited or not. */
export function recreationKey(
  path: readonly ActivatedRouteSnapshot[],
  config: ScopeConfig,
): string {
  const params = Object.assign({}, ...path.map((route) => route.params)) as Record<string, string>;
  return JSON.stringify(config.recreateOn?.map((name) => params[name]) ?? []);
}

import type { ActivatedRouteSnapshot, Route } from '@angular/router';
import { allParams, configOf, patternOf, tokensOf } from './scope-config';

// Development mode only.

/** On a class: the params of the scoped routes that it serves. */
const SERVED_PARAMS = /* @__PURE__ */ Symbol('params');

interface Server {
  readonly [SERVED_PARAMS]?: readonly string[];
}

/** One form may serve both `new` and `:id/edit`, and then asks for `id` on purpose. */
export function noteParams(route: Route): void {
  for (const type of classesOf(route)) {
    const value = [...new Set([...(type[SERVED_PARAMS] ?? []), ...paramsIn(route)])];
    Reflect.defineProperty(type, SERVED_PARAMS, { value, configurable: true });
  }
}

export function warnOfUnknownParam(
  caller: 'routeParam' | 'recreateOn',
  name: string,
  snapshot: ActivatedRouteSnapshot | undefined,
): void {
  const route = snapshot?.routeConfig;
  // A test's stand-in has no path, and a matcher can give any param.
  if (!route || !snapshot.pathFromRoot?.every(({ routeConfig }) => !routeConfig?.matcher)) return;
  const names = Object.keys(allParams(snapshot));
  if (names.includes(name) || (caller === 'routeParam' && mayServeOthers(route, name))) return;
  console.warn(
    `arch-lib: ${caller} names the param "${name}", which route '${patternOf(snapshot)}' does ` +
      `not have. It has ${names.map((each) => `"${each}"`).join(', ') || 'none'}.` +
      (caller === 'routeParam' ? ` If that is meant, pass { optional: true }.` : ''),
  );
}

function mayServeOthers(route: Route, name: string): boolean {
  const classes = classesOf(route);
  if (classes.some((type) => type[SERVED_PARAMS]?.includes(name))) return true;
  // Nothing tells where else a plain route's page, or a lazy one, is used.
  return (!configOf(route) || !classes.length) && !paramsIn(route).length;
}

function classesOf(route: Route): Server[] {
  const config = configOf(route);
  const tokens = [route.component, ...(config ? tokensOf(config) : [])];
  return tokens.filter((token) => typeof token === 'function') as Server[];
}

function paramsIn({ path = '' }: Route): string[] {
  return path.split('/').flatMap((segment) => (segment.startsWith(':') ? segment.slice(1) : []));
}

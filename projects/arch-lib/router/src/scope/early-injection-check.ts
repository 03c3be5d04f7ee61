import { type ActivatedRouteSnapshot, type Event, NavigationError } from '@angular/router';
import { configOf, patternOf, tokensOf } from './scope-config';

/**
 * Development mode only. Where a navigation fails for want of a service that one of its scopes
 * would have had, adds the cause and the fix to Angular's error.
 */
export function explainEarlyInjection(event: Event): void {
  if (!(event instanceof NavigationError) || !event.target) return;
  const error = Object(event.error) as Partial<Error>;
  const { message = '' } = error;
  const name = /^NG0201: No provider found for `(.+?)`/.exec(message)?.[1];
  const provider = name && providerOf(name, event.target.root);
  if (!provider) return;
  const explained =
    `${message}\narch-lib: scopedRoute '${patternOf(provider)}' provides ${name}, but only to its ` +
    `page and the routes below. A route's resources, resolvers and guards run outside its scope. ` +
    `Move ${name} to the providers of a plain route above, or load in the ViewModel with query().`;
  error.message = explained;
  error.stack = error.stack?.replace(message, () => explained);
}

function providerOf(
  name: string,
  route: ActivatedRouteSnapshot,
): ActivatedRouteSnapshot | undefined {
  const config = configOf(route.routeConfig);
  const isNamed = (token: unknown): boolean =>
    (typeof token === 'function' ? token.name : String(token)) === name;
  if (config && tokensOf(config).some(isNamed)) return route;
  return route.children.map((child) => providerOf(name, child)).find(Boolean);
}

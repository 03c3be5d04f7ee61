import type { EnvironmentInjector, InjectOptions, ProviderToken } from '@angular/core';
import type { ActivatedRoute } from '@angular/router';
import { patternOf, type ScopeConfig, tokensOf } from './scope-config';

export interface ScopeAbove {
  readonly config: ScopeConfig;
  readonly route: ActivatedRoute;
  readonly parent?: ScopeAbove;
}

const MISSING = {};

/**
 * Development mode only. While `lookUp` makes services of plain routes, explains each dependency
 * that they were meant to get from a scope above. `plain` is their injectors, nearest first.
 */
export function explainingPlainServices<T>(
  plain: readonly EnvironmentInjector[],
  scope: ScopeAbove,
  lookUp: () => T,
): T {
  // Whatever those injectors lack leaves through the last of them.
  const last = plain[plain.length - 1];
  const own = Object.getOwnPropertyDescriptor(last, 'get');
  const get = last.get.bind(last);
  last.get = (token: ProviderToken<unknown>, notFound?: unknown, options?: InjectOptions) => {
    const provider = options?.self ? undefined : providerOf(token, scope);
    if (!provider || get(token, MISSING, { self: true }) !== MISSING) {
      return get(token, notFound, options);
    }
    try {
      const value = get(token, notFound, options);
      console.warn(explanation(token, provider, 'It does not get that one.'));
      return value;
    } catch (cause) {
      throw new Error(explanation(token, provider, 'Nothing else provides it.'), { cause });
    }
  };
  try {
    return lookUp();
  } finally {
    if (own) Object.defineProperty(last, 'get', own);
    else Reflect.deleteProperty(last, 'get');
  }
}

function providerOf(token: unknown, scope?: ScopeAbove): ScopeAbove | undefined {
  return !scope || tokensOf(scope.config).includes(token) ? scope : providerOf(token, scope.parent);
}

function explanation(
  token: ProviderToken<unknown>,
  { route }: ScopeAbove,
  outcome: string,
): string {
  const name = typeof token === 'function' ? token.name : String(token);
  return (
    `arch-lib: a service of a plain route injects ${name}, which scopedRoute ` +
    `'${patternOf(route.snapshot)}' provides above it. ${outcome} A plain route's services are ` +
    `made once, so they cannot see into a scope. Wrap the route that provides the service in ` +
    `scopedRoute too, or move ${name} to a plain route above both.`
  );
}

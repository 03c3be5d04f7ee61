import {
  EnvironmentInjector,
  type InjectOptions,
  type Injector,
  NgModuleRef,
  type ProviderToken,
} from '@angular/core';

const MISSING = {};

/**
 * Answers from the sources' own providers, and otherwise from `parent`. Their parents are left
 * out: a view must reach its own environment, not the one that a scope happened to be made in.
 */
export function overlay(sources: readonly Injector[], parent: Injector): Injector {
  const get = (
    token: ProviderToken<unknown>,
    notFound: unknown,
    options?: InjectOptions,
  ): unknown => {
    const isEnvironment = token === EnvironmentInjector || token === NgModuleRef;
    for (const source of isEnvironment ? [] : sources) {
      if ((source as Partial<EnvironmentInjector>).destroyed) continue;
      const value = source.get(token, MISSING, { self: true });
      if (value !== MISSING) return value;
    }
    return parent.get(token, notFound, options);
  };
  return { get };
}

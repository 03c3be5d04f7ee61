import type {
  EnvironmentProviders,
  InjectOptions,
  Injector,
  Provider,
  ProviderToken,
} from '@angular/core';

export type ScopeProviders = readonly (Provider | EnvironmentProviders)[];

/** A claim that keeps a shared scope open. */
export interface Hold {
  readonly injector: Injector;
  release(): void;
  /** Asks the scope's `canLeave` hooks, if a move to pages that have `next` would close it. */
  canRelease(next: ScopeProviders): boolean | Promise<boolean>;
}

export interface Claim {
  readonly scope: object;
  take(root: Injector, holder: string): Hold;
}

/** Marks what `provideScope` returns, so that a scope can hold it without importing that code. */
export const HOLD = /* @__PURE__ */ Symbol('hold');

/** Hands each shared scope among `providers` to `found`, and gives the other providers. */
export function holdsIn(providers: readonly unknown[], found: (claim: Claim) => void): unknown[] {
  return providers.map((provider) => {
    if (!Array.isArray(provider)) return provider;
    if (!(HOLD in provider)) return holdsIn(provider, found);
    found(provider[HOLD] as Claim);
    return [];
  });
}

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
    for (const source of sources) {
      if ((source as { destroyed?: boolean }).destroyed) continue;
      const value = source.get(token, MISSING, { self: true });
      if (value !== MISSING) return value;
    }
    return parent.get(token, notFound, options);
  };
  return { get };
}

import type { EnvironmentProviders, Injector, Provider } from '@angular/core';
import type { LifecycleNode } from '../lifecycle/lifecycle-node';

export type ScopeProviders = readonly (Provider | EnvironmentProviders)[];

/** A claim that keeps a shared scope open. */
export interface Hold {
  readonly injector: Injector;
  readonly lifecycle: LifecycleNode;
  release(): void;
  /** Asks the scope's `canLeave` hooks, if a move to pages that have `next` would close it. */
  canRelease(next: ScopeProviders, attempt?: object): boolean | Promise<boolean>;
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

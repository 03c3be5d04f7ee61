import {
  DestroyRef,
  inject,
  InjectionToken,
  type Injector,
  type Provider,
  type ProviderToken,
  resolveForwardRef,
} from '@angular/core';
import { RUNTIME } from '../setup/runtime';
import { type Claim, HOLD } from './scope-providers';
import {
  type SharedScope,
  type SharedScopeOptions,
  withDependencies,
} from './shared-scope-definition';
import { SharedScopes } from './shared-scopes';

/**
 * Defines providers that several pages share. They are made for the first holder and disposed
 * after the last.
 *
 * @example
 * export const checkoutScope = defineScope({
 *   name: 'checkout',
 *   providers: [provideViewModel(CheckoutViewModel)],
 *   dependencies: [cartScope],
 * });
 */
export function defineScope(options: SharedScopeOptions): SharedScope {
  return { ...options, keep: options.keep ?? false };
}

/**
 * Holds a shared scope, and makes its providers and its dependencies' available to `inject`. A
 * `scopedRoute` or `*archScope` holds it from the start; a component, from its first injection.
 *
 * @example
 * scopedRoute({ path: 'address', providers: [provideScope(checkoutScope)], component: AddressPage });
 */
export function provideScope(scope: SharedScope): Provider {
  const claim: Claim = {
    scope,
    take: (root, holder) => root.get(SharedScopes).hold(scope, holder),
  };
  const held = new InjectionToken<Injector>(scope.name);
  const holdUntilDestroyed = (): Injector => {
    const hold = claim.take(inject(RUNTIME).injector, 'a component');
    inject(DestroyRef).onDestroy(() => hold.release());
    return hold.injector;
  };
  // A component has no injector to put in between, so each token is passed on by itself.
  const providers: Provider[] = [
    { provide: held, useFactory: holdUntilDestroyed },
    ...[...tokensOf(scope)].map((token) => ({
      provide: token,
      useFactory: () => inject(held).get(token),
    })),
  ];
  return Object.assign(providers, { [HOLD]: claim });
}

function tokensOf(root: SharedScope): Set<ProviderToken<unknown>> {
  const tokens = new Set<ProviderToken<unknown>>();
  for (const scope of withDependencies([root])) {
    for (const provider of (scope.providers as unknown[]).flat(Infinity)) {
      const token =
        typeof provider === 'function' ? provider : (provider as { provide?: unknown }).provide;
      if (token) tokens.add(resolveForwardRef(token) as ProviderToken<unknown>);
    }
  }
  return tokens;
}

import {
  createEnvironmentInjector,
  DestroyRef,
  EnvironmentInjector,
  inject,
  type InjectOptions,
  type ProviderToken,
} from '@angular/core';
import { explainingPlainServices, type ScopeAbove } from './plain-service-check';

const MISSING = {};

/**
 * The router makes a plain route's injector once, under its own injector for the scoped route above.
 * These put such injectors over the scope instead, so that the nearest provider wins.
 */
export class ChildEnvironments {
  private readonly made = new Map<EnvironmentInjector, EnvironmentInjector>();

  constructor(private readonly scope: ScopeAbove & { readonly injector: EnvironmentInjector }) {
    inject(DestroyRef).onDestroy(() => this.made.forEach((environment) => environment.destroy()));
  }

  /** The providers from `lower` up to but not including `upper`, and then the scope's. */
  between(upper: EnvironmentInjector, lower: EnvironmentInjector): EnvironmentInjector {
    return this.made.get(lower) ?? this.make(upper, lower);
  }

  private make(upper: EnvironmentInjector, lower: EnvironmentInjector): EnvironmentInjector {
    const plain = chainOf(lower, upper);
    const get = (
      token: ProviderToken<unknown>,
      notFound: unknown,
      options?: InjectOptions,
    ): unknown => {
      const value =
        typeof ngDevMode !== 'undefined' && ngDevMode
          ? explainingPlainServices(plain, this.scope, () => ownValue(plain, token))
          : ownValue(plain, token);
      return value === MISSING ? this.scope.injector.get(token, notFound, options) : value;
    };
    const environment = createEnvironmentInjector([], { get } as EnvironmentInjector);
    this.made.set(lower, environment);

    // The router may clean up the plain route's injector before the scope ends.
    const unregister = lower.get(DestroyRef).onDestroy(() => {
      this.made.delete(lower);
      environment.destroy();
    });
    environment.get(DestroyRef).onDestroy(unregister);
    return environment;
  }
}

function chainOf(
  lower: EnvironmentInjector | null,
  upper: EnvironmentInjector,
): EnvironmentInjector[] {
  if (!lower || lower === upper) return [];
  return [lower, ...chainOf(lower.get(EnvironmentInjector, null, { skipSelf: true }), upper)];
}

function ownValue(
  injectors: readonly EnvironmentInjector[],
  token: ProviderToken<unknown>,
): unknown {
  for (const injector of injectors) {
    const value = injector.get(token, MISSING, { self: true });
    if (value !== MISSING) return value;
  }
  return MISSING;
}

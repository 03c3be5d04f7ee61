import {
  inject,
  provideEnvironmentInitializer,
  type Provider,
  type ProviderToken,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { type LoadChildren, Router, type Routes, ROUTES } from '@angular/router';
import { provideArch, withScopeProviders } from 'arch-lib';
import { firstValueFrom, isObservable } from 'rxjs';
import { adoptComponents } from './adopt-components';

/**
 * Replaces a ViewModel or a dependency for this test, whether the app, a component, a route or a
 * scope provides it. Call it before the TestBed makes anything. A replaced ViewModel gets no hooks.
 *
 * Angular compiles the providers of a template's children in at its first render. If another test
 * renders that template without a replacement, list its component in that TestBed's `imports`.
 *
 * @example
 * replaceProvider(ProductRepository, new InMemoryProductRepository());
 */
export function replaceProvider<T>(token: ProviderToken<T>, value: NoInfer<Partial<T>>): void {
  const provider = { provide: token, useValue: value };
  TestBed.overrideProvider(token, { useValue: value });
  TestBed.configureTestingModule({
    providers: [
      provider,
      provideArch(withScopeProviders([provider])),
      provideEnvironmentInitializer(adoptComponents),
      // TestBed does not reach into the providers of plain routes.
      provideEnvironmentInitializer(() => {
        if (!inject(ROUTES, { optional: true })) return;
        const router = inject(Router);
        router.resetConfig(withProvider(router.config, provider));
      }),
    ],
  });
}

function withProvider(routes: Routes, provider: Provider): Routes {
  return routes.map(({ providers, children, loadChildren, ...route }) => ({
    ...route,
    ...(providers && { providers: [...providers, provider] }),
    ...(children && { children: withProvider(children, provider) }),
    ...(loadChildren && { loadChildren: loadWithProvider(loadChildren, provider) }),
  }));
}

function loadWithProvider(load: LoadChildren, provider: Provider): LoadChildren {
  return async () => {
    const result: unknown = load();
    const loaded: unknown = await (isObservable(result) ? firstValueFrom(result) : result);
    const routes = ((loaded as { default?: unknown }).default ?? loaded) as Routes;
    // An NgModule is passed on as it is.
    return Array.isArray(routes) ? withProvider(routes, provider) : routes;
  };
}

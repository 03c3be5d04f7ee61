import { DestroyRef, inject, InjectionToken, type Provider, type Type } from '@angular/core';
import { Lifecycle } from '../lifecycle/lifecycle';
import type { LifecycleNode } from '../lifecycle/lifecycle-node';
import { markProvided } from './provided-check';
import { ViewModel } from './view-model';

/**
 * Provides a ViewModel in a component, a `scopedRoute`, a scope or the app. It is made on first
 * injection, follows the nearest lifecycle, and is disposed once, with its provider.
 *
 * @example
 * providers: [provideViewModel(ProductViewModel)]
 */
export function provideViewModel(type: Type<ViewModel>): Provider {
  if (typeof ngDevMode !== 'undefined' && ngDevMode) assertViewModel(type);
  // Through a second token, so that Angular builds the class and resolves constructor parameters.
  const instance = new InjectionToken<ViewModel>(type.name);
  return [
    { provide: instance, useClass: type },
    { provide: type, useFactory: () => attach(inject(instance)) },
  ];
}

function attach(viewModel: ViewModel): ViewModel {
  if (typeof ngDevMode !== 'undefined' && ngDevMode) markProvided(viewModel);
  const lifecycle = inject(Lifecycle) as LifecycleNode;
  const { probe } = lifecycle.runtime;
  if (probe) lifecycle.observe(probe.viewModel(viewModel, inject(DestroyRef)));
  lifecycle.observe(viewModel);
  return viewModel;
}

function assertViewModel(type: Type<unknown> | undefined): void {
  if (type?.prototype instanceof ViewModel) return;
  throw new Error(
    type
      ? `arch-lib: provideViewModel() was given ${type.name}, which does not extend ViewModel. ` +
          `Extend it, or provide the class as it is and inject Lifecycle.`
      : `arch-lib: provideViewModel() was given undefined. Look for an import cycle between the ` +
          `ViewModel's file and this one.`,
  );
}

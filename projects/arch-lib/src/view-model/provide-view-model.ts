import { inject, InjectionToken, type Provider, type Type } from '@angular/core';
import { LIFECYCLE_NODE } from '../lifecycle/app-lifecycle';
import { observe } from '../lifecycle/observe';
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
  const node = inject(LIFECYCLE_NODE);
  const { probe } = node.runtime;
  if (probe) observe(node, probe.viewModel(viewModel));
  observe(node, viewModel);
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

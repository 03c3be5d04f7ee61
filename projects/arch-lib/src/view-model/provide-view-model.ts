import { DestroyRef, inject, InjectionToken, type Provider, type Type } from '@angular/core';
import { HookObserver } from '../lifecycle/hook-observer';
import { injectNode } from '../lifecycle/lifecycle';
import { whileProviding } from './provided-check';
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
  const instance = new InstanceToken(type.name);
  return [
    { provide: instance, useClass: type },
    { provide: type, useFactory: () => create(type, instance) },
  ];
}

/** The token under which Angular builds the class, and resolves its constructor's parameters. */
class InstanceToken extends InjectionToken<ViewModel> {}

export function isViewModelToken(token: unknown): boolean {
  if (typeof token === 'function') return token.prototype instanceof ViewModel;
  return token instanceof InstanceToken;
}

function create(type: Type<ViewModel>, instance: InjectionToken<ViewModel>): ViewModel {
  const lifecycle = injectNode();
  const owner = inject(DestroyRef);
  const observers: HookObserver[] = [];
  // Before the fields register their own ends, so that the last hooks can still use them.
  owner.onDestroy(() => observers.forEach((observer) => observer.update('leave')));

  const viewModel =
    typeof ngDevMode !== 'undefined' && ngDevMode
      ? whileProviding(type, () => inject(instance))
      : inject(instance);
  const { probe } = lifecycle.runtime;
  for (const hooks of probe ? [probe.viewModel(viewModel), viewModel] : [viewModel]) {
    const observer = new HookObserver(lifecycle, hooks, owner);
    observers.push(observer);
    observer.connect();
  }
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

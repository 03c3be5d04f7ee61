import {
  DestroyRef,
  inject,
  InjectionToken,
  type Provider,
  type ProviderToken,
} from '@angular/core';
import type { ArchEvent, ArchObserver } from '../observers/arch-event';
import { ReportingProbe } from '../observers/reporting-probe';
import { Failure } from '../result/failure';
import { type FailureResolver, toFailure } from '../result/to-failure';
import { ownerOf, type OwnerOptions } from './owner';
import { RUNTIME, type Runtime, RUNTIME_SETUP } from './runtime';

/** An option of `provideArch`. */
export interface ArchFeature {
  readonly providers: Provider[];
}

const RESOLVERS = /* @__PURE__ */ new InjectionToken<FailureResolver[]>('FailureResolver');

/**
 * Adds the app's own mapping from thrown things to Failures. Resolvers are asked in order, before
 * the built-in mapping, and run outside any injection context.
 *
 * @example
 * withFailureResolver((thrown) =>
 *   thrown instanceof StorageError ? new Failure('cache', '', { cause: thrown }) : undefined,
 * );
 */
export function withFailureResolver(resolver: FailureResolver): ArchFeature {
  return {
    providers: [
      { provide: RESOLVERS, multi: true, useValue: resolver },
      { provide: RUNTIME_SETUP, multi: true, useValue: addResolvers },
    ],
  };
}

function addResolvers(runtime: Runtime): void {
  const resolvers = inject(RESOLVERS);
  runtime.toFailure = (thrown) => {
    for (const resolve of thrown instanceof Failure ? [] : resolvers) {
      const resolved = runtime.guard(() => resolve(thrown));
      if (resolved) return resolved;
    }
    return toFailure(thrown);
  };
}

const OBSERVERS = /* @__PURE__ */ new InjectionToken<ArchObserver[]>('ArchObserver');

/**
 * Tells an observer what ViewModels, tasks, use cases and reducers do. It takes a function, or
 * the token of a service that implements `ArchObserver`.
 *
 * @example
 * provideArch(withObserver((event) => console.debug(event.type, event.label)));
 */
export function withObserver(
  observer: ((event: ArchEvent) => void) | ProviderToken<ArchObserver>,
): ArchFeature {
  return {
    providers: [
      { provide: OBSERVERS, multi: true, useFactory: () => resolveObserver(observer) },
      { provide: RUNTIME_SETUP, multi: true, useValue: addProbe },
    ],
  };
}

function resolveObserver(observer: Parameters<typeof withObserver>[0]): ArchObserver {
  const isToken =
    observer instanceof InjectionToken || 'onEvent' in Object(observer.prototype as unknown);
  if (isToken) return inject(observer as ProviderToken<ArchObserver>);
  return { onEvent: observer as (event: ArchEvent) => void };
}

function addProbe(runtime: Runtime): void {
  const destroyRef = inject(DestroyRef);
  let observers: ArchObserver[] | undefined;
  runtime.probe = new ReportingProbe(
    // Looked up at the first event, because an observer may itself use arch-lib.
    () => (observers ??= destroyRef.destroyed ? [] : [...new Set(runtime.injector.get(OBSERVERS))]),
    runtime.report,
  );
}

/**
 * Reports the live data, reducers and tasks in the fields of a service or component to observers,
 * by name. A ViewModel's fields are reported without it.
 *
 * @example
 * constructor() { inspectFields(this); }
 */
export function inspectFields(owner: object, options?: OwnerOptions): void {
  const injector = ownerOf('inspectFields', options);
  injector.get(RUNTIME).probe?.fields(owner, injector.get(DestroyRef));
}

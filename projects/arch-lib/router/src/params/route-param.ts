import { computed, inject, Injector, type Signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import {
  ActivatedRoute,
  type ActivatedRouteSnapshot,
  ActivationEnd,
  type Params,
  Router,
} from '@angular/router';
import type { OwnerOptions } from 'arch-lib';
import { filter, merge, type Observable } from 'rxjs';
import { warnOfUnknownParam } from '../scope/param-check';
import { allParams } from '../scope/scope-config';

export interface RouteParamOptions extends OwnerOptions {
  /** Says that the route's path need not have the param, which development mode would warn of. */
  readonly optional?: boolean;
}

/**
 * A param of the caller's route or of an ancestor, as a signal that has its value from the start.
 *
 * @example
 * readonly product = query(inject(GetProduct), { input: routeParam('id') });
 */
export function routeParam(name: string, options?: RouteParamOptions): Signal<string | undefined> {
  const injector = routeOwner('routeParam', options);
  if (typeof ngDevMode !== 'undefined' && ngDevMode && !options?.optional) {
    warnOfUnknownParam('routeParam', name, injector.get(ActivatedRoute).snapshot);
  }
  const params = paramsOf(injector);
  return computed(() => own(params(), name) as string | undefined);
}

/**
 * A query param as a signal. Of a repeated one, it gives the first value.
 *
 * @example
 * readonly search = routeQueryParam('q');
 */
export function routeQueryParam(name: string, options?: OwnerOptions): Signal<string | undefined> {
  const injector = routeOwner('routeQueryParam', options);
  const params = followOwn(injector.get(ActivatedRoute), 'queryParams', injector);
  return computed(() => [own(params(), name)].flat()[0]);
}

export function routeOwner(caller: string, options?: OwnerOptions): Injector {
  if (typeof ngDevMode === 'undefined' || !ngDevMode) return options?.injector ?? inject(Injector);
  try {
    const injector = options?.injector ?? inject(Injector);
    injector.get(ActivatedRoute);
    return injector;
  } catch (cause) {
    throw new Error(
      `arch-lib: ${caller}() found no ActivatedRoute. Call it in a field initializer of something ` +
        `that a scopedRoute or a routed component provides. In a test, use testViewModel.`,
      { cause },
    );
  }
}

/** The params of a route over those of its ancestors, whatever the router's inheritance setting. */
export function paramsOf(injector: Injector): Signal<Params> {
  const route = injector.get(ActivatedRoute);
  if (typeof ngDevMode !== 'undefined' && ngDevMode) warnIfRoot(route);
  const above = paramsAbove(route, injector);
  const params = followOwn(route, 'params', injector);
  return computed(() => ({ ...above(), ...params() }));
}

/** From the route's own snapshot, so that a covered page does not follow its layout elsewhere. */
function paramsAbove(route: ActivatedRoute, injector: Injector): Signal<Params> {
  // A test's stand-in for the route may have no path and no snapshot.
  const { pathFromRoot = [], snapshot } = route as Partial<ActivatedRoute>;
  const ancestors = pathFromRoot.slice(0, -1);
  if (!(snapshot as Partial<ActivatedRouteSnapshot> | undefined)?.pathFromRoot) {
    const levels = ancestors.map((ancestor) => followOwn(ancestor, 'params', injector));
    return computed(() => Object.assign({}, ...levels.map((params) => params())) as Params);
  }
  const mayHaveChanged = toSignal(
    merge(...ancestors.map(({ params }) => params), activationsOf(route, injector)),
    { injector, equal: () => false },
  );
  return computed(() => {
    mayHaveChanged();
    const { parent } = route.snapshot;
    return parent ? allParams(parent) : {};
  });
}

/** Emits for each navigation that the route takes part in. */
export function activationsOf(route: ActivatedRoute, injector: Injector): Observable<unknown> {
  return injector
    .get(Router)
    .events.pipe(
      filter((event) => event instanceof ActivationEnd && event.snapshot === route.snapshot),
    );
}

/** Begins from the snapshot, because Ionic's route is silent until its page has been made. */
export function followOwn<K extends 'params' | 'queryParams' | 'url'>(
  route: ActivatedRoute,
  name: K,
  injector: Injector,
): Signal<ActivatedRouteSnapshot[K]> {
  const initialValue = (route.snapshot as ActivatedRouteSnapshot | undefined)?.[name] ?? {};
  return toSignal(route[name] as Observable<Params>, { injector, initialValue }) as Signal<
    ActivatedRouteSnapshot[K]
  >;
}

export function own(params: Params, name: string): string | string[] | undefined {
  return Object.hasOwn(params, name) ? (params[name] as string | string[]) : undefined;
}

function warnIfRoot(route: ActivatedRoute): void {
  if (route.routeConfig !== null) return;
  console.warn(
    `arch-lib: route params were asked for outside any route, so they will always be undefined. ` +
      `A plain route's providers and root services do not see them: use scopedRoute.`,
  );
}

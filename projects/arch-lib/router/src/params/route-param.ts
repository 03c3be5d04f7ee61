import { computed, inject, Injector, type Signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, type Params } from '@angular/router';
import type { OwnerOptions } from 'arch-lib';
import type { Observable } from 'rxjs';

/**
 * A param of the caller's route or of an ancestor, as a signal that has its value from the start.
 *
 * @example
 * readonly product = query(inject(GetProduct), { input: routeParam('id') });
 */
export function routeParam(name: string, options?: OwnerOptions): Signal<string | undefined> {
  const params = paramsOf(routeOwner('routeParam', options));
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
  const params = follow(injector.get(ActivatedRoute).queryParams, injector);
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
  // A test's stand-in for the route may have no path.
  const path = (route.pathFromRoot as ActivatedRoute[] | undefined) ?? [route];
  const levels = path.map(({ params }) => follow(params, injector));
  return computed(() => Object.assign({}, ...levels.map((params) => params())) as Params);
}

export function follow<T>(source: Observable<T>, injector: Injector): Signal<T> {
  return toSignal(source, { injector, requireSync: true });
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

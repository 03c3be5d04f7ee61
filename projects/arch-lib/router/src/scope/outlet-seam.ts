import type {
  ComponentRef,
  EnvironmentInjector,
  InjectOptions,
  Injector,
  ProviderToken,
} from '@angular/core';
import type {
  ActivatedRoute,
  ChildrenOutletContexts,
  OutletContext,
  RouterOutletContract,
} from '@angular/router';
import { Lifecycle } from 'arch-lib';

// All that scopes need of outlets and that Angular does not promise is in this file.

/** Angular's outlet and Ionic's have these members beyond the contract. Another may lack them. */
export interface Outlet extends RouterOutletContract {
  readonly activatedComponentRef?: ComponentRef<unknown> | null;
  readonly location?: { readonly injector: Injector };
}

/** An outlet that is about to make a route's page. */
export interface PageRequest {
  readonly outlet: Outlet;
  readonly route: ActivatedRoute;
  /** The injector that a plain route's page would get. */
  readonly environment: EnvironmentInjector;
  /** Lets the outlet go on. */
  proceed(environment: EnvironmentInjector): void;
}

/** Sends the `activateWith` of every outlet, present or future, through `handle`. */
export function interceptOutlets(
  root: ChildrenOutletContexts,
  handle: (request: PageRequest) => void,
): void {
  const seen = new WeakSet<object>();
  const isNew = (part: object): boolean => !seen.has(part) && !!seen.add(part);

  function watchOutlet(outlet: Outlet | null): Outlet | null {
    if (!outlet || !isNew(outlet)) return outlet;
    const activateWith = outlet.activateWith.bind(outlet);
    outlet.activateWith = (route, environment) =>
      handle({ outlet, route, environment, proceed: (chosen) => activateWith(route, chosen) });
    return outlet;
  }

  function watchContext(context: OutletContext): OutletContext {
    // Each time, because Angular 22 replaces the children when it detaches a page.
    watchContexts(context.children);
    if (!isNew(context)) return context;
    let outlet = watchOutlet(context.outlet);
    return Object.defineProperty(context, 'outlet', {
      get: () => outlet,
      set: (next: Outlet | null) => (outlet = watchOutlet(next)),
    });
  }

  // The router asks for each context on its way down to a page, and so does a new outlet.
  function watchContexts(contexts: ChildrenOutletContexts): void {
    if (!isNew(contexts)) return;
    const getOrCreateContext = contexts.getOrCreateContext.bind(contexts);
    contexts.getOrCreateContext = (name) => watchContext(getOrCreateContext(name));
  }

  watchContexts(root);
}

/** An outlet that cannot detach pages, such as Ionic's, may keep a stack of them itself. */
export function canDetach(outlet: Outlet): boolean {
  return !!outlet.detachEvents;
}

export function pageIn(outlet: Outlet): ComponentRef<unknown> | undefined {
  return outlet.activatedComponentRef ?? undefined;
}

/** The lifecycle of the page or pane that the outlet stands in. */
export function lifecycleAround(outlet: Outlet): Lifecycle | undefined {
  return outlet.location?.injector.get(Lifecycle);
}

/**
 * Gives the page that `make` makes its own lifecycle. Elements are asked before the environment, so
 * it would otherwise get that of a pane around the outlet.
 */
export function withOwnLifecycle(
  outlet: Outlet,
  lifecycle: () => Lifecycle,
  make: () => void,
): void {
  const { location } = outlet;
  if (!location) return make();
  const around = location.injector;
  const get = (
    token: ProviderToken<unknown>,
    notFound: unknown,
    options?: InjectOptions,
  ): unknown => (token === Lifecycle ? lifecycle() : around.get(token, notFound, options));
  const lender = Object.create(location, { injector: { value: { get } } }) as object;
  Object.assign(outlet, { location: lender });
  try {
    make();
  } finally {
    Object.assign(outlet, { location });
  }
}

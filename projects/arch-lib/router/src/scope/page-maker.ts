import { type EnvironmentInjector, inject, Injectable } from '@angular/core';
import type { ActivatedRoute, Route } from '@angular/router';
import type { Lifecycle } from 'arch-lib';
import { Activation } from './activation';
import { Activations } from './activations';
import { AwaitedPages, missingScopeError } from './awaited-pages';
import { deferredEnvironment } from './deferred-environment';
import { askBeforeLeaving } from './leave-questions';
import {
  canDetach,
  lifecycleAround,
  pageIn,
  type PageRequest,
  withOwnLifecycle,
} from './outlet-seam';
import { configOf, hasPage, type ScopeConfig } from './scope-config';

/** Has outlets make their pages in the right scope. */
@Injectable({ providedIn: 'root' })
export class PageMaker {
  private readonly activations = inject(Activations);
  private readonly awaited = inject(AwaitedPages);
  private readonly groupEnvironments = new WeakMap<Route, EnvironmentInjector>();

  /** A route without a component has no outlet to tell of the router's injector for it. */
  noteEnvironment(route: Route, environment: EnvironmentInjector): void {
    this.groupEnvironments.set(route, environment);
  }

  make(request: PageRequest): void {
    const { route, environment } = request;
    const config = configOf(route.routeConfig) ?? adoptIntoGroup(route);
    if (config) this.makeScoped(request, config);
    else request.proceed(this.parentOf(route)?.environmentFor(environment) ?? environment);
  }

  private makeScoped(request: PageRequest, config: ScopeConfig): void {
    const { outlet, route, environment } = request;
    const around = lifecycleAround(outlet);
    let opened: Activation | undefined;
    const open = (): Activation => (opened ??= this.open(route, config, environment, around));
    try {
      // An outlet with a stack of its own may bring an old page back, and then needs no new scope.
      const injector = canDetach(outlet)
        ? open().injector
        : deferredEnvironment(() => open().injector);
      withOwnLifecycle(
        outlet,
        () => open().scope.lifecycle,
        () => request.proceed(injector),
      );
    } catch (error) {
      opened?.end();
      throw error;
    }

    const page = pageIn(outlet);
    // Angular 22 shows an `errorComponent` in place of a page that it could not make.
    if (opened && page) opened.hasFailed = page.componentType !== route.snapshot.component;
    if (!page) return;
    const activation = page.injector.get(Activation, null);
    if (activation?.config !== config) throw missingScopeError(route);
    activation.isKept = !!config.keepAlive && canDetach(outlet);
    if (!activation.pages.has(page)) this.activations.addPage(activation, page);
    this.activations.resume(activation, route);
    this.awaited.arrive(route);
  }

  /** A route keeps its scope when only its outlet is swapped. */
  private open(
    route: ActivatedRoute,
    config: ScopeConfig,
    environment: EnvironmentInjector,
    around?: Lifecycle,
  ): Activation {
    return (
      this.activations.of(route) ??
      this.activations.add(
        new Activation(config, {
          route,
          environment,
          around,
          parent: this.parentOf(route, around),
        }),
      )
    );
  }

  /** The nearest activation above a route, started. A group opens with its first page. */
  private parentOf({ pathFromRoot }: ActivatedRoute, around?: Lifecycle): Activation | undefined {
    for (const route of pathFromRoot.slice(0, -1).reverse()) {
      const config = configOf(route.routeConfig);
      const environment = config && this.groupEnvironments.get(route.routeConfig as Route);
      const parent = environment
        ? this.open(route, config, environment, around)
        : this.activations.of(route);
      if (!parent) continue;
      this.activations.resume(parent, route);
      this.awaited.arrive(route);
      return parent;
    }
    return undefined;
  }
}

const NO_PROVIDERS: ScopeConfig = { providers: [] };

/** A plain page whose group has no page of its own is asked `canLeave` and covered by itself. */
function adoptIntoGroup({ pathFromRoot, routeConfig }: ActivatedRoute): ScopeConfig | undefined {
  const above = pathFromRoot.slice(0, -1).map((ancestor) => ancestor.routeConfig);
  const nearest = above.reverse().find((route) => hasPage(route) || configOf(route));
  if (!routeConfig || !nearest || hasPage(nearest)) return undefined;
  // This is the router's copy of the route, so the app's own stays as it was written.
  const guards = routeConfig.canDeactivate ?? [];
  if (!guards.includes(askBeforeLeaving)) routeConfig.canDeactivate = [...guards, askBeforeLeaving];
  return NO_PROVIDERS;
}

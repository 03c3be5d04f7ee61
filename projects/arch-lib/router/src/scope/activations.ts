import {
  DestroyRef,
  EnvironmentInjector,
  inject,
  Injectable,
  InjectionToken,
  type Injector,
} from '@angular/core';
import {
  type ActivatedRoute,
  type ActivatedRouteSnapshot,
  NavigationEnd,
  NavigationError,
  Router,
  type RouterStateSnapshot,
} from '@angular/router';
import type { Lifecycle, Scope, ScopeProviders } from 'arch-lib';
import { Subject } from 'rxjs';
import { Activation } from './activation';
import { configOf, type ScopeConfig } from './scope-config';

/** Provided by a scoped route without a component, which has no host to inject its environment. */
export const GROUP_ENVIRONMENTS = /* @__PURE__ */ new InjectionToken<GroupEnvironment>(
  'scopedRoute',
);

export interface GroupEnvironment {
  readonly config: ScopeConfig;
  readonly injector: EnvironmentInjector;
  readonly parent: GroupEnvironment | null;
}

/** Every live activation of a scoped route, kept in step with the router's state. */
@Injectable({ providedIn: 'root' })
export class Activations {
  private readonly router = inject(Router);
  private readonly byRoute = new Map<ActivatedRoute, Activation>();
  private readonly targets = new WeakMap<RouterStateSnapshot, ScopeProviders>();
  private readonly navigated = new Subject<ReadonlySet<ActivatedRoute>>();

  /** Gives the active routes after each navigation that changed them, once pages have been told. */
  readonly settled = this.navigated.asObservable();

  constructor() {
    const subscription = this.router.events.subscribe((event) => {
      if (event instanceof NavigationEnd || event instanceof NavigationError) this.settle();
    });
    inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
  }

  add(route: ActivatedRoute, config: ScopeConfig): Activation {
    const activation = new Activation(route, config);
    this.byRoute.set(route, activation);
    return activation;
  }

  remove(activation: Activation): void {
    if (this.byRoute.get(activation.route) === activation) this.byRoute.delete(activation.route);
    activation.end();
  }

  all(): Activation[] {
    return [...this.byRoute.values()];
  }

  at(snapshot: ActivatedRouteSnapshot): Activation | undefined {
    return this.all().find(({ route }) => route.snapshot === snapshot);
  }

  canLeave(
    snapshot: ActivatedRouteSnapshot,
    next: RouterStateSnapshot,
  ): boolean | Promise<boolean> {
    const activation = this.at(snapshot);
    if (!this.targets.has(next)) this.targets.set(next, providersFrom(next.root));
    // A page that is kept goes on holding its shared scopes.
    const providers = activation?.config.keepAlive ? undefined : this.targets.get(next);
    return activation?.scope?.canLeave(providers) ?? true;
  }

  /**
   * Opens a page's scope, after those of the componentless scoped routes just above it. Gives them
   * all, outermost first.
   */
  open(page: Activation, environment: EnvironmentInjector, hostLifecycle: Lifecycle): Scope[] {
    // The old page stops before the new one starts, and a kept parent starts before its child.
    const active = this.retireInactive();
    const ancestors = page.route.pathFromRoot.slice(0, -1);
    for (const route of ancestors) if (active.has(route)) this.byRoute.get(route)?.uncover();

    const scopes: Scope[] = [];
    const open = (activation: Activation, injector: Injector): void => {
      const lifecycle = scopes.at(-1)?.lifecycle ?? hostLifecycle;
      scopes.push(
        activation.scope ?? activation.open(this.above(activation.route, injector), lifecycle),
      );
    };
    const hosted = ancestors.map(({ component }) => !!component).lastIndexOf(true);
    for (const route of ancestors.slice(hosted + 1)) {
      const config = configOf(route.routeConfig);
      if (config)
        open(
          this.byRoute.get(route) ?? this.add(route, config),
          environmentOf(config, environment),
        );
    }
    open(page, environment);
    return scopes;
  }

  /** The scopes of a route's ancestors, over its environment. */
  private above(route: ActivatedRoute, environment: Injector): Injector {
    return route.pathFromRoot
      .slice(0, -1)
      .reduce(
        (parent, ancestor) => this.byRoute.get(ancestor)?.scope?.over(parent) ?? parent,
        environment,
      );
  }

  private settle(): void {
    const active = this.retireInactive();
    for (const activation of this.all()) {
      if (!active.has(activation.route)) continue;
      activation.uncover();
      if (!activation.scope && this.byRoute.get(activation.route) === activation)
        activation.reopen?.();
    }
    this.navigated.next(active);
  }

  /** A page that outlives its route has been detached by a reuse strategy, ours or the app's. */
  private retireInactive(): Set<ActivatedRoute> {
    const active = new Set([this.router.routerState.root]);
    for (const route of active) for (const child of route.children) active.add(child);
    const inactive = this.all().filter(({ route }) => !active.has(route));
    for (const activation of inactive.reverse()) if (activation.reopen) activation.cover();
    for (const activation of inactive) if (!activation.reopen) this.remove(activation);
    return active;
  }
}

function providersFrom({ routeConfig, children }: ActivatedRouteSnapshot): ScopeProviders {
  return [...(configOf(routeConfig)?.providers ?? []), ...children.flatMap(providersFrom)];
}

function environmentOf(config: ScopeConfig, below: EnvironmentInjector): EnvironmentInjector {
  let group = below.get(GROUP_ENVIRONMENTS, null);
  while (group && group.config !== config) group = group.parent;
  return group?.injector ?? below;
}

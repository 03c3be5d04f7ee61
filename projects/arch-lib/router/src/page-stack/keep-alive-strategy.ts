import type {
  ActivatedRouteSnapshot,
  DetachedRouteHandle,
  Route,
  RouteReuseStrategy,
} from '@angular/router';
import { configOf, recreationKey } from '../scope/scope-config';

/** Where the strategy keeps pages. */
export interface PageStore {
  pages(): readonly { readonly handle: DetachedRouteHandle }[];
  prepare(snapshot: ActivatedRouteSnapshot): boolean;
  put(snapshot: ActivatedRouteSnapshot, handle: DetachedRouteHandle): void;
  get(snapshot: ActivatedRouteSnapshot): { readonly handle: DetachedRouteHandle } | undefined;
  take(snapshot: ActivatedRouteSnapshot): void;
}

/** The methods that `withAutoCleanupInjectors` asks for. */
interface CleanupStrategy {
  retrieveStoredRouteHandles?(): DetachedRouteHandle[];
  shouldDestroyInjector?(route: Route): boolean;
}

/** Answers for `keepAlive` routes, and leaves every other route to the app's strategy. */
export class KeepAliveStrategy implements RouteReuseStrategy, CleanupStrategy {
  constructor(
    private readonly app: RouteReuseStrategy & CleanupStrategy,
    private readonly kept: PageStore,
  ) {}

  shouldDetach(route: ActivatedRouteSnapshot): boolean {
    return isOurs(route) ? this.kept.prepare(route) : this.app.shouldDetach(route);
  }

  store(route: ActivatedRouteSnapshot, handle: DetachedRouteHandle | null): void {
    if (!isOurs(route)) this.app.store(route, handle);
    else if (handle) this.kept.put(route, handle);
    else this.kept.take(route);
  }

  shouldAttach(route: ActivatedRouteSnapshot): boolean {
    return isOurs(route) ? !!this.kept.get(route) : this.app.shouldAttach(route);
  }

  retrieve(route: ActivatedRouteSnapshot): DetachedRouteHandle | null {
    return isOurs(route) ? (this.kept.get(route)?.handle ?? null) : this.app.retrieve(route);
  }

  /** With `recreateOn`, each value of the param is a page of its own, which covers the last. */
  shouldReuseRoute(future: ActivatedRouteSnapshot, current: ActivatedRouteSnapshot): boolean {
    if (!this.app.shouldReuseRoute(future, current)) return false;
    const config = configOf(current.routeConfig);
    return (
      !config?.keepAlive ||
      recreationKey(future.pathFromRoot, config) === recreationKey(current.pathFromRoot, config)
    );
  }

  retrieveStoredRouteHandles(): DetachedRouteHandle[] {
    const ours = this.kept.pages().map(({ handle }) => handle);
    return [...ours, ...(this.app.retrieveStoredRouteHandles?.() ?? [])];
  }

  shouldDestroyInjector(route: Route): boolean {
    return this.app.shouldDestroyInjector?.(route) ?? false;
  }
}

function isOurs(route: ActivatedRouteSnapshot): boolean {
  return !!configOf(route.routeConfig)?.keepAlive;
}

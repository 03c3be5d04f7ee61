import { inject } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  destroyDetachedRouteHandle,
  type DetachedRouteHandle,
  type Route,
  type RouteReuseStrategy,
} from '@angular/router';
import { KeptPages } from '../page-stack/kept-pages';
import { Activations } from './activations';
import { ActiveRoutes } from './active-routes';
import { samePlace } from './same-place';
import { configOf, isInScope, needsRecreating } from './scope-config';

/** The methods that `withAutoCleanupInjectors` asks for. */
interface CleanupStrategy {
  retrieveStoredRouteHandles?(): DetachedRouteHandle[];
  shouldDestroyInjector?(route: Route): boolean;
}

/** Carries out `keepAlive` and `recreateOn`, and leaves the rest to the app's strategy. */
export class ScopedReuseStrategy implements RouteReuseStrategy, CleanupStrategy {
  private readonly active = inject(ActiveRoutes);
  private readonly activations = inject(Activations);
  private readonly kept = inject(KeptPages);
  /** Where each stored page was when it was left. */
  private readonly stored = new WeakMap<DetachedRouteHandle, ActivatedRouteSnapshot>();
  /** Whether the router has come to it, as it does for every new route. */
  wasAsked = false;

  constructor(private readonly app: RouteReuseStrategy & CleanupStrategy) {}

  shouldReuseRoute(future: ActivatedRouteSnapshot, current: ActivatedRouteSnapshot): boolean {
    const isReused = this.mayStay(future, current);
    if (isReused) this.active.noteReused(future, current);
    return isReused;
  }

  shouldDetach(route: ActivatedRouteSnapshot): boolean {
    if (this.dropIfNeverShown(route) || this.activations.at(route)?.isOutdated) return false;
    return isKeepAlive(route) ? this.kept.prepare(route) : this.app.shouldDetach(route);
  }

  store(route: ActivatedRouteSnapshot, handle: DetachedRouteHandle | null): void {
    if (handle) this.stored.set(handle, route);
    if (!isKeepAlive(route)) this.app.store(route, handle);
    else if (handle) this.kept.put(route, handle);
    else this.kept.take(route);
  }

  shouldAttach(route: ActivatedRouteSnapshot): boolean {
    this.wasAsked = true;
    if (isKeepAlive(route)) return !!this.kept.get(route);
    return this.app.shouldAttach(route) && !this.dropIfOutdated(route);
  }

  retrieve(route: ActivatedRouteSnapshot): DetachedRouteHandle | null {
    const handle = isKeepAlive(route) ? this.kept.get(route)?.handle : this.app.retrieve(route);
    const snapshot = handle && this.stored.get(handle);
    if (snapshot) this.active.noteContinued(route, this.activations.at(snapshot)?.route);
    return handle ?? null;
  }

  retrieveStoredRouteHandles(): DetachedRouteHandle[] {
    const ours = this.kept.pages().map(({ handle }) => handle);
    return [...ours, ...(this.app.retrieveStoredRouteHandles?.() ?? [])];
  }

  /** A write may need any route's services, so the clean-up waits for a navigation after it. */
  shouldDestroyInjector(route: Route): boolean {
    return !!this.app.shouldDestroyInjector?.(route) && !this.activations.isAnyFinishing();
  }

  private mayStay(future: ActivatedRouteSnapshot, current: ActivatedRouteSnapshot): boolean {
    const activation = this.activations.at(current);
    if (activation?.hasEnded || activation?.hasFailed || activation?.isOutdated) return false;
    if (isKeepAlive(current)) return samePlace(future, current);
    if (!this.app.shouldReuseRoute(future, current)) return false;
    return !configOf(current.routeConfig)?.recreateOn || !needsRecreating(future, current);
  }

  /** The router forgets a page that it has taken back, if it is left before its outlet appears. */
  private dropIfNeverShown(route: ActivatedRouteSnapshot): boolean {
    const pages = [...(this.activations.at(route)?.pages ?? [])];
    const unshown = pages.filter(({ location }) => !(location.nativeElement as Node).parentNode);
    for (const page of unshown) page.destroy();
    return unshown.length > 0;
  }

  /** The app's strategy does not know of the scopes that a stored page was made in. */
  private dropIfOutdated(route: ActivatedRouteSnapshot): boolean {
    const handle = isInScope(route) ? this.app.retrieve(route) : null;
    const left = handle && this.stored.get(handle);
    if (!left || this.fitsInto(route, left)) return false;
    this.app.store(route, null);
    destroyDetachedRouteHandle(handle);
    return true;
  }

  private fitsInto(future: ActivatedRouteSnapshot, left: ActivatedRouteSnapshot): boolean {
    const isUsable = (snapshot: ActivatedRouteSnapshot): boolean => {
      const activation = this.activations.at(snapshot);
      if (!activation) return true;
      if (activation.isOutdated) return false;
      const isLayout = snapshot !== left && !activation.isGroup;
      return (
        !activation.hasEnded && (!isLayout || this.active.willSurround(future, activation.route))
      );
    };
    return left.pathFromRoot.every(isUsable) && !needsRecreating(future, left);
  }
}

function isKeepAlive(route: ActivatedRouteSnapshot): boolean {
  return !!configOf(route.routeConfig)?.keepAlive;
}

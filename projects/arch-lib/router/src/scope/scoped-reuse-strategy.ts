import { inject } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  destroyDetachedRouteHandle,
  type DetachedRouteHandle,
  type Route,
  type RouteReuseStrategy,
} from '@angular/router';
import { KeptPages, samePlace } from '../page-stack/kept-pages';
import type { Activation } from './activation';
import { Activations } from './activations';
import { configOf, needsRecreating } from './scope-config';

/** The methods that `withAutoCleanupInjectors` asks for. */
interface CleanupStrategy {
  retrieveStoredRouteHandles?(): DetachedRouteHandle[];
  shouldDestroyInjector?(route: Route): boolean;
}

/** A page that the app's own strategy has stored, and the scope that it was made in. */
interface StoredByApp {
  readonly snapshot: ActivatedRouteSnapshot;
  readonly activation: Activation;
}

/** Carries out `keepAlive` and `recreateOn`, and leaves the rest to the app's strategy. */
export class ScopedReuseStrategy implements RouteReuseStrategy, CleanupStrategy {
  private readonly activations = inject(Activations);
  private readonly kept = inject(KeptPages);
  private readonly storedByApp = new WeakMap<DetachedRouteHandle, StoredByApp>();

  constructor(private readonly app: RouteReuseStrategy & CleanupStrategy) {}

  shouldReuseRoute(future: ActivatedRouteSnapshot, current: ActivatedRouteSnapshot): boolean {
    const isReused = this.mayStay(future, current);
    if (isReused) this.kept.noteReuse(future, current);
    return isReused;
  }

  shouldDetach(route: ActivatedRouteSnapshot): boolean {
    return isKeepAlive(route) ? this.kept.prepare(route) : this.app.shouldDetach(route);
  }

  store(route: ActivatedRouteSnapshot, handle: DetachedRouteHandle | null): void {
    if (isKeepAlive(route)) return handle ? this.kept.put(route, handle) : this.kept.take(route);
    const activation = handle && this.nearestActivation(route);
    if (activation) this.storedByApp.set(handle, { snapshot: route, activation });
    this.app.store(route, handle);
  }

  shouldAttach(route: ActivatedRouteSnapshot): boolean {
    if (isKeepAlive(route)) return !!this.kept.get(route);
    return this.app.shouldAttach(route) && !this.dropIfOutdated(route);
  }

  retrieve(route: ActivatedRouteSnapshot): DetachedRouteHandle | null {
    return isKeepAlive(route) ? this.kept.retrieve(route) : this.app.retrieve(route);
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
    if (activation?.hasEnded || activation?.hasFailed) return false;
    if (isKeepAlive(current)) return samePlace(future, current);
    if (!this.app.shouldReuseRoute(future, current)) return false;
    return !configOf(current.routeConfig)?.recreateOn || !needsRecreating(future, current);
  }

  /** The app's strategy does not know that a stored page's scope has ended, or is for other params. */
  private dropIfOutdated(route: ActivatedRouteSnapshot): boolean {
    if (!route.pathFromRoot.some(({ routeConfig }) => configOf(routeConfig))) return false;
    const handle = this.app.retrieve(route);
    const stored = handle && this.storedByApp.get(handle);
    if (!stored) return false;
    if (!stored.activation.hasEnded && !needsRecreating(route, stored.snapshot)) return false;
    this.app.store(route, null);
    destroyDetachedRouteHandle(handle);
    return true;
  }

  private nearestActivation(route: ActivatedRouteSnapshot | null): Activation | undefined {
    return route ? (this.activations.at(route) ?? this.nearestActivation(route.parent)) : undefined;
  }
}

function isKeepAlive(route: ActivatedRouteSnapshot): boolean {
  return !!configOf(route.routeConfig)?.keepAlive;
}

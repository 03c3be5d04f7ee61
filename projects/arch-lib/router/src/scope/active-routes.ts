import { inject, Injectable } from '@angular/core';
import {
  type ActivatedRoute,
  type ActivatedRouteSnapshot,
  Router,
  type RouterState,
} from '@angular/router';

/** The routes of the router's current state, and those that its next state goes on with. */
@Injectable({ providedIn: 'root' })
export class ActiveRoutes {
  private readonly router = inject(Router);
  private readonly byState = new WeakMap<RouterState, ReadonlySet<ActivatedRoute>>();
  private readonly continued = new WeakMap<ActivatedRouteSnapshot, ActivatedRoute>();

  /**
   * Parents first. Remembered from when the state was activated. Later, `children` may answer for a navigation
   * that is still loading, was cancelled or has failed.
   */
  all(): ReadonlySet<ActivatedRoute> {
    const state = this.router.routerState;
    const known = this.byState.get(state);
    if (known) return known;
    const routes = new Set([state.root]);
    for (const route of routes) for (const child of route.children) routes.add(child);
    this.byState.set(state, routes);
    return routes;
  }

  has(route: ActivatedRoute): boolean {
    return this.all().has(route);
  }

  /** Notes that the router will give `future` to a route that it has, and not make a new one. */
  noteContinued(future: ActivatedRouteSnapshot, route: ActivatedRoute | undefined): void {
    if (route) this.continued.set(future, route);
  }

  noteReused(future: ActivatedRouteSnapshot, current: ActivatedRouteSnapshot): void {
    this.noteContinued(
      future,
      [...this.all()].find(({ snapshot }) => snapshot === current),
    );
  }

  /** Whether this very layout, and not a new one of its route, will be around `future`. */
  willSurround(future: ActivatedRouteSnapshot, layout: ActivatedRoute): boolean {
    return future.pathFromRoot.some((above) => this.continued.get(above) === layout);
  }
}

import { inject, Injectable } from '@angular/core';
import { type ActivatedRoute, Router, type RouterState } from '@angular/router';

/** The routes of the router's current state, parents first. */
@Injectable({ providedIn: 'root' })
export class ActiveRoutes {
  private readonly router = inject(Router);
  private readonly byState = new WeakMap<RouterState, ReadonlySet<ActivatedRoute>>();

  /**
   * Remembered from when the state was activated. Later, `children` may answer for a navigation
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
}

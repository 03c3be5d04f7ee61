import { type ComponentRef, inject, Injectable } from '@angular/core';
import type { ActivatedRoute, ActivatedRouteSnapshot } from '@angular/router';
import { UserData } from 'arch-lib';
import type { Activation } from './activation';
import { ActiveRoutes } from './active-routes';

/**
 * The activations of scoped routes, and their one rule of lifetime: a scope ends when its route is
 * inactive and its page is destroyed. While only the first holds, it is covered.
 */
@Injectable({ providedIn: 'root' })
export class Activations {
  private readonly active = inject(ActiveRoutes);
  /** Parents first. One that has ended stays while a write still uses its services. */
  private readonly undestroyed = new Set<Activation>();
  private readonly byRoute = new WeakMap<ActivatedRoute, Activation>();
  private readonly bySnapshot = new WeakMap<ActivatedRouteSnapshot, Activation>();

  constructor() {
    inject(UserData).onClear(() => {
      for (const activation of this.living()) activation.isOutdated = true;
    });
  }

  add(activation: Activation): Activation {
    this.undestroyed.add(activation);
    this.index(activation);
    return activation;
  }

  addPage(activation: Activation, page: ComponentRef<unknown>): void {
    activation.pages.add(page);
    page.onDestroy(() => {
      activation.pages.delete(page);
      this.endIfUnused(activation);
    });
  }

  /** The route's activation, if it has not ended. */
  of(route: ActivatedRoute): Activation | undefined {
    const activation = this.byRoute.get(route);
    return activation?.hasEnded ? undefined : activation;
  }

  /** The activation that a snapshot was taken of, which may have ended. */
  at(snapshot: ActivatedRouteSnapshot): Activation | undefined {
    return this.bySnapshot.get(snapshot);
  }

  living(): Activation[] {
    return [...this.undestroyed].filter(({ hasEnded }) => !hasEnded);
  }

  /** Whether a page that has gone is still finishing a write. */
  isAnyFinishing(): boolean {
    return [...this.undestroyed].some(({ hasEnded, injector }) => hasEnded && !injector.destroyed);
  }

  /** Covers or ends what the router has left, children first. */
  retireInactive(): void {
    for (const activation of this.living().reverse()) {
      if (this.isActive(activation)) continue;
      if (activation.hasLivingPage()) activation.cover();
      else activation.end();
    }
  }

  /** Starts what the router has come back to. */
  resumeActive(): void {
    for (const activation of this.undestroyed) {
      if (activation.injector.destroyed) this.undestroyed.delete(activation);
      else if (this.of(activation.route) === activation && this.active.has(activation.route)) {
        this.resume(activation, activation.route);
      }
    }
  }

  /** Starts an activation under a route, which may be a new one, after those above it. */
  resume(activation: Activation, route: ActivatedRoute): void {
    const { parent } = activation;
    if (parent?.isCovered) {
      // A group is never detached, so the router has made it a new route.
      const config = parent.route.routeConfig;
      const above = route.pathFromRoot.find(({ routeConfig }) => routeConfig === config);
      this.resume(parent, (parent.isGroup && above) || parent.route);
    }
    const holder = this.of(route);
    if (route !== activation.route) activation.moveTo(route);
    this.index(activation);
    // A group may be twice in an outlet's stack, and the one that loses the route stops first.
    if (holder && holder !== activation) this.retireInactive();
    activation.uncover();
  }

  private index(activation: Activation): void {
    this.byRoute.set(activation.route, activation);
    this.bySnapshot.set(activation.route.snapshot, activation);
  }

  private isActive(activation: Activation): boolean {
    const { route, children } = activation;
    if (this.byRoute.get(route) === activation && this.active.has(route)) return true;
    return activation.isGroup && [...children].some((child) => this.isActive(child));
  }

  private endIfUnused(activation: Activation | undefined): void {
    if (!activation || activation.hasLivingPage() || this.isActive(activation)) return;
    activation.end();
    this.endIfUnused(activation.parent);
  }
}

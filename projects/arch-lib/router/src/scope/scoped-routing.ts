import { DestroyRef, inject, Injectable } from '@angular/core';
import {
  ChildActivationEnd,
  ChildrenOutletContexts,
  type Event,
  NavigationCancel,
  NavigationEnd,
  NavigationError,
  Router,
} from '@angular/router';
import { KeptPages } from '../page-stack/kept-pages';
import { Activations } from './activations';
import { ActiveRoutes } from './active-routes';
import { AwaitedPages } from './awaited-pages';
import { interceptOutlets, type PageRequest } from './outlet-seam';
import { PageMaker } from './page-maker';
import { isInScope } from './scope-config';
import { ScopedReuseStrategy } from './scoped-reuse-strategy';

/** Keeps scopes in step with the router. The first scoped route's guard makes it, so it needs no set-up. */
@Injectable({ providedIn: 'root' })
export class ScopedRouting {
  private readonly active = inject(ActiveRoutes);
  private readonly activations = inject(Activations);
  private readonly awaited = inject(AwaitedPages);
  private readonly kept = inject(KeptPages);
  private readonly maker = inject(PageMaker);

  constructor() {
    const router = inject(Router);
    // A provider could only replace the app's own strategy. This way it is wrapped.
    router.routeReuseStrategy = new ScopedReuseStrategy(router.routeReuseStrategy);
    interceptOutlets(inject(ChildrenOutletContexts), (request) => this.makePage(request));
    const events = router.events.subscribe((event) => this.follow(event));
    inject(DestroyRef).onDestroy(() => events.unsubscribe());
    // Read now, in case the first navigation fails and the router goes back to this state.
    this.active.all();
  }

  private makePage(request: PageRequest): void {
    const { route } = request;
    // A context remembers the route that was detached from it, and offers that to a new outlet.
    if (!this.active.has(route) && isInScope(route.snapshot)) return;
    this.kept.dropBelow(route);
    // The old page stops before the new one starts.
    this.retire();
    this.maker.make(request);
  }

  private follow(event: Event): void {
    // The last step of an activation, which comes even if a page has begun another navigation.
    if (event instanceof ChildActivationEnd && !event.snapshot.parent) this.settle();
    // A state with no routes has no such step.
    else if (event instanceof NavigationEnd && this.active.all().size === 1) this.settle();
    else if (event instanceof NavigationError) this.recover();
    // Later, because this may come from the middle of an activation.
    else if (event instanceof NavigationCancel) queueMicrotask(() => this.recover());
  }

  /** After a navigation that may have stopped half-way. */
  private recover(): void {
    this.kept.dropActive();
    this.settle();
  }

  private settle(): void {
    this.retire();
    this.activations.resumeActive();
    this.kept.dropOldest();
    this.awaited.update();
  }

  private retire(): void {
    this.kept.dropOrphans();
    this.activations.retireInactive();
  }
}

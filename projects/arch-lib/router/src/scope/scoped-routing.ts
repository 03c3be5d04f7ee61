import { isPlatformBrowser } from '@angular/common';
import { DestroyRef, inject, Injectable, PLATFORM_ID } from '@angular/core';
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
import { PlaceKeeper } from '../place/place-keeper';
import { Activations } from './activations';
import { ActiveRoutes } from './active-routes';
import { AwaitedPages } from './awaited-pages';
import { explainEarlyInjection } from './early-injection-check';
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
  private readonly strategy: ScopedReuseStrategy;

  constructor() {
    const router = inject(Router);
    // The property is deprecated, but a provider would need set-up and replace the app's strategy.
    this.strategy = new ScopedReuseStrategy(router.routeReuseStrategy);
    router.routeReuseStrategy = this.strategy;
    interceptOutlets(inject(ChildrenOutletContexts), (request) => this.makePage(request));
    const events = router.events.subscribe((event) => this.follow(event));
    inject(DestroyRef).onDestroy(() => events.unsubscribe());
    if (isPlatformBrowser(inject(PLATFORM_ID))) inject(PlaceKeeper);
    // Read now, in case the first navigation fails and the router goes back to this state.
    this.active.all();
  }

  private makePage(request: PageRequest): void {
    const { route } = request;
    if (isInScope(route.snapshot)) {
      // Otherwise `keepAlive`, `recreateOn` and a change of user would be ignored in silence.
      if (!this.strategy.wasAsked) throw ignoredStrategyError();
      // A context remembers the route that was detached from it, and offers that to a new outlet.
      if (!this.active.has(route)) return;
    }
    this.kept.dropBelow(route);
    // The old page stops before the new one starts.
    this.retire();
    this.maker.make(request);
  }

  private follow(event: Event): void {
    if (typeof ngDevMode !== 'undefined' && ngDevMode) explainEarlyInjection(event);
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

function ignoredStrategyError(): Error {
  return new Error(
    'arch-lib: scopedRoute sets Router.routeReuseStrategy, which this router ignores. Update arch-lib.',
  );
}

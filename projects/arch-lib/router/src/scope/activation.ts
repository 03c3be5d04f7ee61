import { type ComponentRef, DOCUMENT, type EnvironmentInjector } from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import { createScope, type Lifecycle, type Scope } from 'arch-lib';
import type { Subscription } from 'rxjs';
import { ChildEnvironments } from './child-environments';
import { followRoute } from './follow-route';
import { hasPage, patternOf, type ScopeConfig } from './scope-config';

export interface ActivationPlace {
  readonly route: ActivatedRoute;
  /** The nearest activation above. */
  readonly parent?: Activation;
  /** The router's own injector for the route, which knows of no scope. */
  readonly environment: EnvironmentInjector;
  /** The lifecycle that the route's outlet stands in. */
  readonly around?: Lifecycle;
}

/** One stay on a scoped route, with its scope. */
export class Activation {
  readonly scope: Scope;
  readonly injector: EnvironmentInjector;
  readonly parent?: Activation;
  readonly children = new Set<Activation>();
  /** A route without a component, which lives for the pages below it. */
  readonly isGroup: boolean;
  /** More than one only while an outlet is being swapped. */
  readonly pages = new Set<ComponentRef<unknown>>();
  /** The route that it is shown under now, or was last. */
  route: ActivatedRoute;
  isCovered = false;
  hasEnded = false;
  /** Its page could not be made, so the next navigation starts afresh. */
  hasFailed = false;
  /** It was made for an earlier user, so it is left without a question and never shown again. */
  isOutdated = false;
  /** Whether the page stack takes it when it is left. */
  isKept = false;

  private readonly firstRoute: ActivatedRoute;
  private readonly environment: EnvironmentInjector;
  private following?: Subscription;
  private transition?: ViewTransition | null;

  constructor(
    readonly config: ScopeConfig,
    { route, parent, environment, around }: ActivationPlace,
  ) {
    this.route = this.firstRoute = route;
    this.parent = parent;
    this.environment = environment;
    this.isGroup = !hasPage(route.routeConfig);
    this.scope = createScope({
      name: patternOf(route.snapshot),
      providers: [
        { provide: ActivatedRoute, useValue: route },
        { provide: Activation, useValue: this },
        { provide: ChildEnvironments, useFactory: () => new ChildEnvironments(this) },
        config.providers as never,
      ],
      injector: parent?.environmentFor(environment) ?? environment,
      lifecycle: parent?.isGroup ? parent.scope.lifecycle : around,
      isPage: true,
    });
    this.injector = this.scope.injector as EnvironmentInjector;
    parent?.children.add(this);
    // It may also be disposed from above, with its parent or its pane.
    this.scope.lifecycle.observe({ onDispose: () => this.onEnd() }, this.scope);
    this.awaitTransition('enter');
  }

  /** The injector for a route below this one, given the router's own for it. */
  environmentFor(below: EnvironmentInjector): EnvironmentInjector {
    if (below === this.environment) return this.injector;
    return this.injector.get(ChildEnvironments).between(this.environment, below);
  }

  hasLivingPage(): boolean {
    if (this.isGroup) return [...this.children].some((child) => child.hasLivingPage());
    return this.pages.size > 0;
  }

  moveTo(route: ActivatedRoute): void {
    this.route = route;
    this.following?.unsubscribe();
    this.following = followRoute(this.firstRoute, route);
  }

  cover(): void {
    if (this.isCovered) return;
    this.isCovered = true;
    this.scope.stop('covered');
    this.awaitTransition('leave');
  }

  uncover(): void {
    if (!this.isCovered) return;
    this.isCovered = false;
    this.scope.start('return');
    this.awaitTransition('enter');
  }

  end(): void {
    this.scope.dispose();
  }

  private onEnd(): void {
    this.hasEnded = true;
    this.following?.unsubscribe();
    this.parent?.children.delete(this);
  }

  /** The router changes pages from within its view transition, so that is the active one. */
  private awaitTransition(direction: 'enter' | 'leave'): void {
    if (this.hasEnded) return;
    const document: Document & { activeViewTransition?: ViewTransition | null } =
      this.injector.get(DOCUMENT);
    const transition = (this.transition = document.activeViewTransition);
    const end = (): void => {
      if (this.transition === transition) this.scope.endTransition(direction);
    };
    transition?.finished.then(end, end);
  }
}

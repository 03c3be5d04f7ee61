import { DOCUMENT, type Injector } from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import { createScope, type Lifecycle, type Scope } from 'arch-lib';
import { merge, type Subscription } from 'rxjs';
import { recreationKey, type ScopeConfig } from './scope-config';

/** One stay on a scoped route. It has one scope at a time. */
export class Activation {
  scope?: Scope;
  covered = false;
  /** For a route with a page: makes the scope and the page again after `recreateOn` closed them. */
  reopen?: () => void;
  private key = '';
  private transition?: ViewTransition;
  private readonly subscription?: Subscription;

  constructor(
    readonly route: ActivatedRoute,
    readonly config: ScopeConfig,
  ) {
    if (!config.recreateOn) return;
    // Subscribed before any ViewModel is, so that the old one never sees the new param.
    this.subscription = merge(...route.pathFromRoot.map(({ params }) => params)).subscribe(() => {
      if (this.key !== this.currentKey()) this.scope?.dispose();
    });
  }

  open(injector: Injector, lifecycle: Lifecycle): Scope {
    const { route, config } = this;
    const scope = createScope({
      name: `/${route.pathFromRoot.flatMap(({ routeConfig }) => routeConfig?.path || []).join('/')}`,
      providers: [{ provide: ActivatedRoute, useValue: route }, ...config.providers],
      injector,
      lifecycle,
      isPage: true,
    });
    this.scope = scope;
    this.key = this.currentKey();
    // It may also be disposed from above, with its parent.
    scope.lifecycle.observe({ onDispose: () => (this.scope = undefined) }, scope);
    this.awaitTransition('enter');
    return scope;
  }

  cover(): void {
    if (this.covered) return;
    this.covered = true;
    this.scope?.stop('covered');
    this.awaitTransition('leave');
  }

  uncover(): void {
    if (!this.covered) return;
    this.covered = false;
    this.scope?.start('return');
    this.awaitTransition('enter');
  }

  end(): void {
    this.subscription?.unsubscribe();
    this.scope?.dispose();
  }

  private currentKey(): string {
    return recreationKey(
      this.route.pathFromRoot.map(({ snapshot }) => snapshot),
      this.config,
    );
  }

  /** The router changes pages from within its view transition, so that is the active one. */
  private awaitTransition(direction: 'enter' | 'leave'): void {
    const { scope } = this;
    const document: (Document & { activeViewTransition?: ViewTransition }) | undefined =
      scope?.injector.get(DOCUMENT);
    const transition = (this.transition = document?.activeViewTransition);
    const end = (): void => {
      if (this.transition === transition) scope?.endTransition(direction);
    };
    transition?.finished.then(end, end);
  }
}

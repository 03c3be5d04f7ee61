import {
  Component,
  type ComponentRef,
  ElementRef,
  EnvironmentInjector,
  ErrorHandler,
  inject,
  Injector,
  type OnDestroy,
  type Type,
  ViewChild,
  ViewContainerRef,
} from '@angular/core';
import { ActivatedRoute, type ActivatedRouteSnapshot } from '@angular/router';
import { Lifecycle } from 'arch-lib';
import { KeptPages } from '../page-stack/kept-pages';
import { Activations } from './activations';
import { PageOutlet } from './page-outlet';
import { configOf, type ScopeConfig } from './scope-config';

/** Stands in for a scoped route's component, and shows that component under the route's scope. */
// Not OnPush, which would keep change detection from a page that is not OnPush itself.
@Component({
  selector: 'arch-route-host',
  template: '<ng-container #slot />',
  host: { '[style.display]': '"contents"' },
})
export class RouteHost implements OnDestroy {
  private readonly route = inject(ActivatedRoute);
  private readonly injector = inject(Injector);
  private readonly environment = inject(EnvironmentInjector);
  private readonly activations = inject(Activations);
  private readonly activation = this.activations.add(
    this.route,
    configOf(this.route.routeConfig) as ScopeConfig,
  );
  private outlet?: ComponentRef<PageOutlet>;
  private failedAt?: ActivatedRouteSnapshot;

  constructor() {
    if (!this.activation.config.keepAlive) return;
    inject(KeptPages).allow(this.activation, inject<ElementRef<Element>>(ElementRef).nativeElement);
  }

  /** A static query, so that the page is made during the navigation, as on a plain route. */
  @ViewChild('slot', { read: ViewContainerRef, static: true })
  protected set slot(container: ViewContainerRef) {
    this.activation.reopen = () => this.open(container);
    this.open(container);
  }

  /** The component that guards expect. */
  get page(): unknown {
    return this.outlet?.instance.isActivated ? this.outlet.instance.component : null;
  }

  ngOnDestroy(): void {
    this.outlet = undefined;
    this.activations.remove(this.activation);
  }

  private open(container: ViewContainerRef): void {
    if (this.failedAt === this.route.snapshot) return;
    try {
      const scopes = this.activations.open(
        this.activation,
        this.environment,
        this.injector.get(Lifecycle),
      );
      const own = scopes[scopes.length - 1];
      own.lifecycle.observe({ onDispose: () => this.closePage() }, own);
      this.outlet = container.createComponent(PageOutlet, {
        injector: scopes.reduce((parent, scope) => scope.over(parent), this.injector),
      });
      this.outlet.instance.show(
        this.activation.config.component as Type<unknown>,
        this.environment,
      );
    } catch (error) {
      // Not rethrown: that would leave the router half-way through its activation.
      this.failedAt = this.route.snapshot;
      this.activation.scope?.dispose();
      this.environment.get(ErrorHandler).handleError(error);
    }
  }

  private closePage(): void {
    const { outlet } = this;
    this.outlet = undefined;
    outlet?.instance.deactivate();
    outlet?.destroy();
  }
}

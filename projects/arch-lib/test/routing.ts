import { provideLocationMocks } from '@angular/common/testing';
import { Component, inject, Injectable } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  ActivatedRoute,
  type ActivatedRouteSnapshot,
  BaseRouteReuseStrategy,
  destroyDetachedRouteHandle,
  type DetachedRouteHandle,
  provideRouter,
  type Route,
  Router,
  type RouterFeatures,
  RouterOutlet,
  type Routes,
} from '@angular/router';
import { provideViewModel } from 'arch-lib';
import { routeParam, type ScopedRoute, scopedRoute } from 'arch-lib/router';
import { flush } from 'arch-lib/testing';
import { Logging, setUp, textOf } from './app';

@Injectable({ providedIn: 'root' })
export class Journal {
  /** Every PageViewModel, in the order made. */
  readonly made: PageViewModel[] = [];
  /** Every hook, as "number hook". */
  readonly hooks: string[] = [];
}

@Injectable()
export class PageViewModel extends Logging {
  private readonly journal = inject(Journal);
  readonly number = this.journal.made.push(this);
  readonly route = inject(ActivatedRoute);
  readonly id = routeParam('id', { optional: true });
  protected override note(entry: string) {
    super.note(entry);
    if (entry !== 'ready') this.journal.hooks.push(`${this.number} ${entry}`);
  }
}

@Component({
  selector: 'app-page',
  template: '[{{ vm.number }}<router-outlet />]',
  imports: [RouterOutlet],
})
export class Page {
  readonly vm = inject(PageViewModel);
}

@Component({ selector: 'app-plain', template: '(plain<router-outlet />)', imports: [RouterOutlet] })
export class Plain {}

@Component({
  template: '<router-outlet routerOutletData="outlet data" /><router-outlet name="side" />',
  imports: [RouterOutlet],
})
class Shell {}

export function page(path: string, route: ScopedRoute = {}) {
  const providers = [provideViewModel(PageViewModel), ...(route.providers ?? [])];
  return scopedRoute({ path, component: Page, ...route, providers });
}

export async function startRouter(
  routes: Routes,
  features: RouterFeatures[] = [],
  providers: unknown[] = [],
) {
  const errors = setUp(provideRouter(routes, ...features), provideLocationMocks(), providers);
  const fixture = TestBed.createComponent(Shell);
  const router = TestBed.inject(Router);
  const { made, hooks } = TestBed.inject(Journal);
  await flush();
  const text = () => textOf(fixture.nativeElement);
  return {
    errors,
    router,
    made,
    text,
    element: fixture.nativeElement as HTMLElement,
    /** The hooks since the last call. */
    news: () => hooks.splice(0),
    alive: () => made.filter(({ log }) => !log.includes('dispose')).map(({ number }) => number),
    /** Navigates to each URL in turn, and gives what the last shows. */
    async go(...urls: string[]) {
      for (const url of urls) {
        await router.navigateByUrl(url);
        await flush();
      }
      return text();
    },
  };
}

/** For `describe.each`: what must hold whether a route is scoped or not. */
export const plainAndScoped: [string, (route: Route) => Route][] = [
  ['plain', (route) => route],
  ['scoped', scopedRoute],
];

/** Keeps the last page of each route that has `store` in its data, as many apps' strategies do. */
export class StoringStrategy extends BaseRouteReuseStrategy {
  private readonly handles = new Map<Route | null, DetachedRouteHandle | null>();

  override shouldDetach = ({ routeConfig }: ActivatedRouteSnapshot) =>
    !!routeConfig?.data?.['store'];
  override shouldAttach = (route: ActivatedRouteSnapshot) => !!this.handles.get(route.routeConfig);
  override retrieve = (route: ActivatedRouteSnapshot) =>
    this.handles.get(route.routeConfig) ?? null;
  override store = (
    { routeConfig }: ActivatedRouteSnapshot,
    handle: DetachedRouteHandle | null,
  ) => {
    const replaced = this.handles.get(routeConfig);
    if (handle && replaced) destroyDetachedRouteHandle(replaced);
    this.handles.set(routeConfig, handle);
  };

  clear() {
    for (const handle of this.handles.values()) if (handle) destroyDetachedRouteHandle(handle);
    this.handles.clear();
  }
}

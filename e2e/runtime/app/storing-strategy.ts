import {
  type ActivatedRouteSnapshot,
  BaseRouteReuseStrategy,
  type DetachedRouteHandle,
  type Route,
} from '@angular/router';

/** An app's own way to keep pages: those whose route has `stored` in its data. */
export class StoringStrategy extends BaseRouteReuseStrategy {
  private readonly handles = new Map<Route | null, DetachedRouteHandle>();

  override shouldDetach({ routeConfig }: ActivatedRouteSnapshot) {
    return !!routeConfig?.data?.['stored'];
  }
  override store({ routeConfig }: ActivatedRouteSnapshot, handle: DetachedRouteHandle | null) {
    if (handle) this.handles.set(routeConfig, handle);
    else this.handles.delete(routeConfig);
  }
  override shouldAttach({ routeConfig }: ActivatedRouteSnapshot) {
    return this.handles.has(routeConfig);
  }
  override retrieve({ routeConfig }: ActivatedRouteSnapshot) {
    return this.handles.get(routeConfig) ?? null;
  }
  retrieveStoredRouteHandles() {
    return [...this.handles.values()];
  }
}

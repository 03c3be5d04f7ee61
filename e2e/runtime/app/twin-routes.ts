import type { Route } from '@angular/router';
import { type ScopedRoute, scopedRoute } from 'arch-lib/router';

type Wrap = (route: ScopedRoute) => Route;

/** The same routes under `plain` and `scoped`. A plain route cannot provide a page's ViewModel. */
export function twinRoutes(routes: (wrap: Wrap) => Route[]): Route[] {
  return [
    { path: 'plain', children: routes((route) => ({ ...route, providers: undefined })) },
    { path: 'scoped', children: routes(scopedRoute) },
  ];
}

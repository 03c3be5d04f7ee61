import { Component, inject, Injectable, input } from '@angular/core';
import {
  ActivatedRoute,
  type ActivatedRouteSnapshot,
  type Route,
  Router,
  ROUTER_OUTLET_DATA,
  RouterLink,
  RouterLinkActive,
  RouterOutlet,
  type Routes,
} from '@angular/router';

// Also copied into apps on other Angular versions, so it imports nothing from this workspace.

@Injectable({ providedIn: 'root' })
export class ParityLog {
  readonly lines: unknown[] = [];
}

@Component({
  selector: 'app-probe',
  imports: [RouterLink, RouterLinkActive, RouterOutlet],
  template: `
    <p>{{ id() }} {{ q() }} {{ fixed() }} {{ loaded() }} {{ outletData() }} {{ describe() }}</p>
    <a routerLink="." routerLinkActive="on" [routerLinkActiveOptions]="{ exact: true }">self</a>
    <a routerLink="../2" routerLinkActive="on">sibling</a>
    <a routerLink="child" routerLinkActive="on">child</a>
    <a [routerLink]="[{ m: 1 }]">matrix</a>
    <a [routerLink]="[{ outlets: { aux: 'note' } }]">aux</a>
    <router-outlet />
    <router-outlet name="aux" />
  `,
})
export class Probe {
  readonly id = input<string>();
  readonly q = input<string>();
  readonly fixed = input<string>();
  readonly loaded = input<string>();
  readonly outletData = inject(ROUTER_OUTLET_DATA);
  private readonly route = inject(ActivatedRoute);

  constructor() {
    inject(ParityLog).lines.push(['made', inject(Router).currentNavigation()?.extras.state]);
  }

  describe() {
    const { snapshot, parent, children, pathFromRoot } = this.route;
    const { url, params, data, title } = snapshot;
    return JSON.stringify([
      url.join(),
      params,
      data,
      title,
      parent?.snapshot.params,
      children.length,
      pathFromRoot.length,
    ]);
  }
}

@Injectable({ providedIn: 'root' })
class ClassGuard {
  private readonly log = inject(ParityLog);
  canDeactivate(component: unknown) {
    return this.log.lines.push(['class guard', component instanceof Probe]) > 0;
  }
}

/** The same routes, each passed through `wrap`. */
export function parityRoutes(wrap: (route: Route) => Route): Routes {
  const note = (name: string) => (route: ActivatedRouteSnapshot) =>
    inject(ParityLog).lines.push([name, route.routeConfig?.path, route.params]) > 0 &&
    route.params['id'] !== 'no';
  const features: Route = {
    title: (route) => `Item ${route.params['id']}`,
    data: { fixed: 'fixed' },
    resolve: {
      loaded: (route: ActivatedRouteSnapshot) =>
        note('resolve')(route) && `loaded ${route.params['id']}`,
    },
    canMatch: [(_route, segments) => segments.at(1)?.path !== 'skip'],
    canActivate: [note('activate')],
    canActivateChild: [note('activate child')],
    canDeactivate: [
      (component: unknown) =>
        inject(ParityLog).lines.push(['deactivate', component instanceof Probe]) > 0,
      ClassGuard,
    ],
  };
  const children = (): Routes => [
    { path: 'child', component: Probe },
    wrap({ path: 'note', outlet: 'aux', component: Probe }),
  ];
  return [
    {
      path: 'org/:org',
      canActivateChild: [note('ancestor')],
      children: [
        wrap({ path: 'eager/:id', ...features, component: Probe, children: children() }),
        wrap({
          path: 'lazy/:id',
          ...features,
          loadComponent: () => Promise.resolve({ default: Probe }),
          loadChildren: () => Promise.resolve(children()),
        }),
        wrap({
          path: 'bare/:id',
          ...features,
          children: [{ path: '', component: Probe, children: children() }],
        }),
        wrap({ path: '**', component: Probe }),
      ],
    },
  ];
}

export const parityUrls = ['eager', 'lazy', 'bare'].flatMap((kind) =>
  ['1', '1?q=a', '2', '2/child', '2/(child//aux:note)', 'no', '2;m=1', 'skip'].map(
    (rest) => `/org/o/${kind}/${rest}`,
  ),
);

/** What a user can see of the page. */
export function visibleState(element: Element, router: Router) {
  const links = Array.from(element.querySelectorAll('a'), (link) => [
    link.getAttribute('href'),
    link.className,
  ]);
  return [router.url, element.ownerDocument.title, element.textContent, links];
}

import {
  HttpClient,
  HttpResponse,
  provideHttpClient,
  withInterceptors,
} from '@angular/common/http';
import {
  Component,
  EnvironmentInjector,
  inject,
  Injectable,
  InjectionToken,
  NgModule,
} from '@angular/core';
import { ActivatedRoute, type Route, RouterOutlet, ROUTES, type Routes } from '@angular/router';
import * as fc from 'fast-check';
import { of } from 'rxjs';

const TOKENS = ['a', 'b', 'c'].map(
  (name) => new InjectionToken<string>(name, { factory: () => 'root' }),
);

@Injectable()
class ModuleService {
  readonly seen = TOKENS.map((token) => inject(token));
}

@NgModule({ providers: [ModuleService] })
class ImportedModule {}

/** Shows who provides each token, by every way that a page has of asking. */
@Component({
  selector: 'app-node',
  imports: [ImportedModule, RouterOutlet],
  template: `<p>{{ seen }} {{ reply }} {{ route.snapshot.url }}</p>
    <router-outlet /><router-outlet name="side" />`,
})
class NodePage {
  readonly route = inject(ActivatedRoute);
  readonly seen = [
    TOKENS.map((token) => inject(token)),
    TOKENS.map((token) => inject(EnvironmentInjector).get(token)),
    inject(ModuleService).seen,
  ].join('|');
  reply = '';

  constructor() {
    inject(HttpClient)
      .get<string>('/api')
      .subscribe((reply) => (this.reply = reply));
  }
}

export interface RouteShape {
  segment: 'name' | 'param' | 'empty';
  page: 'eager' | 'lazy' | 'none';
  below: 'eager' | 'lazy' | 'module';
  isScoped: boolean;
  isSide: boolean;
  provides: number[];
  intercepts: boolean;
  children: RouteShape[];
}

export function routeShapes(depth = 3): fc.Arbitrary<RouteShape[]> {
  const shape = fc.record({
    segment: fc.constantFrom('name', 'name', 'param', 'empty'),
    page: fc.constantFrom('eager', 'lazy', 'none'),
    below: fc.constantFrom('eager', 'eager', 'lazy', 'module'),
    isScoped: fc.constantFrom(true, true, false),
    isSide: fc.constantFrom(false, false, false, true),
    provides: fc.subarray([0, 1, 2]),
    intercepts: fc.boolean(),
    children: depth
      ? fc.oneof({ weight: 4, arbitrary: routeShapes(depth - 1) }, fc.constant([]))
      : fc.constant([]),
  });
  return fc.array(shape, { minLength: 1, maxLength: 3 });
}

export const answering = (body: string) =>
  provideHttpClient(withInterceptors([() => of(new HttpResponse({ body }))]));

function pathOf({ segment, children, isSide }: RouteShape, name: string) {
  if (segment === 'empty' && children.length && !isSide) return '';
  return segment === 'param' ? `${name}/:${name}` : name;
}

export function routesOf(
  shapes: RouteShape[],
  scope: (route: Route) => Route,
  above = 'r',
): Routes {
  return shapes.map((shape, index) => {
    const name = `${above}${index}`;
    const route: Route = { path: pathOf(shape, name), outlet: shape.isSide ? 'side' : undefined };
    const providing = (useValue: string) =>
      shape.provides.map((at) => ({ provide: TOKENS[at], useValue }));
    if (shape.provides.length || shape.intercepts) {
      route.providers = [providing(name), shape.intercepts ? [answering(name)] : []].flat();
    }
    if (shape.page === 'lazy') route.loadComponent = () => Promise.resolve(NodePage);
    else if (shape.page === 'eager' || !shape.children.length) route.component = NodePage;

    const children = routesOf(shape.children, scope, name);
    if (children.length && shape.below === 'eager') route.children = children;
    else if (children.length && shape.below === 'lazy')
      route.loadChildren = () => Promise.resolve(children);
    else if (children.length) {
      const providers = [
        { provide: ROUTES, multi: true, useValue: children },
        providing(`${name} module`).slice(1),
      ];
      route.loadChildren = () => NgModule({ providers })(class {});
    }
    return shape.isScoped ? scope(route) : route;
  });
}

/** A URL into the tree, by the choices that `pick` makes. It may not match. */
export function urlInto(shapes: RouteShape[], pick: (count: number) => number) {
  function below(level: RouteShape[], above: string, maySide = true): string[] {
    const takesSide = maySide && level.some(({ isSide }) => isSide) && pick(3) > 0;
    return (takesSide ? [false, true] : [false]).flatMap((isSide) => {
      const options = [...level.entries()].filter(([, shape]) => shape.isSide === isSide);
      if (!options.length) return [];
      const [index, shape] = options[pick(options.length)];
      const path = pathOf(shape, `${above}${index}`).replace(/:\w+/, `${pick(2)}`);
      // The children of a route without a page share its siblings' outlets.
      const isSideFree = shape.page !== 'none' || (maySide && !takesSide);
      const rest = below(shape.children, `${above}${index}`, isSideFree);
      if (!path) return rest;
      return `${isSide ? 'side:' : ''}${path}${rest.length ? `/(${rest.join('//')})` : ''}`;
    });
  }
  return `/(${below(shapes, 'r').join('//')})`;
}

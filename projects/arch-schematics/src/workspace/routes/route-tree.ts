import ts from 'typescript';
import { providedName, visitProviders } from '../app/provider-graph';
import type { Evaluator } from '../syntax/evaluator';
import { arrayOf, visitItems } from '../syntax/lists';
import { is, isNode, type Value } from '../syntax/modules';
import { type Guard, readGuards } from './guards';

/** One `Routes` array. */
export interface RouteList {
  /** Where a route can be added, if anywhere. */
  readonly array: ts.ArrayLiteralExpression | undefined;
  readonly routes: readonly RouteNode[];
}

/** A list given to the router, and the provider that gives it. */
export interface RouteTable extends RouteList {
  readonly provider: ts.Node;
  readonly isRoot: boolean;
}

export interface RouteNode {
  readonly object: ts.ObjectLiteralExpression | undefined;
  /** The element of its list's array that it is, or that spreads it. */
  readonly index: number;
  /** Nothing if the route has a matcher or cannot be read, and so may match any URL. */
  readonly segments: readonly string[] | undefined;
  readonly matchesFully: boolean;
  readonly isRedirect: boolean;
  readonly isLazy: boolean;
  readonly guards: readonly Guard[];
  readonly component: string | undefined;
  /** Nothing for a route without children. Lazy ones are parsed when first asked for. */
  readonly children: (() => readonly RouteList[]) | undefined;
}

const unreadable: RouteList = { array: undefined, routes: [unknownRoute(0)] };

export function segmentsOf(path: string): string[] {
  return path.split('/').filter(Boolean);
}

/** The route lists that a config or an NgModule registers, in the order that they are matched. */
export function routeTables(
  code: Evaluator,
  root: Value,
  outer: readonly ts.Node[] = [],
): RouteTable[] {
  const tables: RouteTable[] = [];
  if (!root) return tables;
  visitProviders(code, root, (provider) => {
    if (!isNode(provider)) return;
    const calls = (...names: string[]): boolean =>
      code.calls(provider, '@angular/router', ...names);
    const isRoot = calls('provideRouter', 'RouterModule.forRoot');
    if (ts.isCallExpression(provider) && (isRoot || calls('RouterModule.forChild'))) {
      tables.push({ ...readList(code, provider.arguments[0], outer), provider, isRoot });
    } else if (providedName(code, provider) === 'ROUTES') {
      const list = code.get(provider, 'useValue') ?? code.call(code.get(provider, 'useFactory'));
      tables.push({ ...readList(code, list, outer), provider, isRoot });
    }
  });
  return tables;
}

function readList(code: Evaluator, list: Value, outer: readonly ts.Node[]): RouteList {
  const array = arrayOf(code, list);
  const routes: RouteNode[] = [];
  const add = (part: Value, index: number): void =>
    visitItems(code, part, (item) => routes.push(...readRoute(code, item, index, outer)));

  array?.elements.forEach(add);
  if (code.resolve(list) !== array || !array) {
    // What follows the array, as in `pages.concat(fallbacks)`, comes after its last element.
    const known = routes.length;
    add(list, array?.elements.length ?? 0);
    routes.splice(known, known);
  }
  return { array, routes };
}

function readRoute(
  code: Evaluator,
  item: Value,
  index: number,
  outer: readonly ts.Node[],
): RouteNode[] {
  const isScoped =
    is(item, ts.isCallExpression) && code.calls(item, 'arch-lib/router', 'scopedRoute');
  const object = isScoped ? code.resolve(item.arguments[0]) : item;
  if (!is(object, ts.isObjectLiteralExpression) || outer.includes(object))
    return [unknownRoute(index)];
  const get = (key: string): Value => code.get(object, key);
  if ((code.text(get('outlet')) ?? 'primary') !== 'primary') return [];

  const path = code.text(get('path'));
  const [eager, lazy] = [get('children'), get('loadChildren')];
  const inside = [...outer, object];
  // Eager children are read now, while a helper function's parameters still hold this route's values.
  let lists = eager && [readList(code, eager, inside)];
  return [
    {
      object,
      index,
      segments: path === undefined ? undefined : segmentsOf(path),
      matchesFully: code.text(get('pathMatch')) === 'full',
      isRedirect: !!get('redirectTo'),
      isLazy: !!lazy,
      guards: readGuards(code, object),
      component: componentName(get('component') ?? get('loadComponent')),
      children: eager || lazy ? () => (lists ??= readLazy(code, lazy, inside)) : undefined,
    },
  ];
}

/** What a `loadChildren` or `loadComponent` function loads. */
export function loadedBy(code: Evaluator, loader: Value): Value {
  const loaded = code.resolve(code.call(loader));
  return is(loaded, ts.isSourceFile) ? code.resolve(code.get(loaded, 'default')) : loaded;
}

export function componentOf(code: Evaluator, { object }: RouteNode): Value {
  return code.get(object, 'component') ?? loadedBy(code, code.get(object, 'loadComponent'));
}

/** The file that holds a route's lazy children. */
export function fileLoadedBy(code: Evaluator, route: Value): string | undefined {
  const loaded = loadedBy(code, code.get(route, 'loadChildren'));
  return isNode(loaded) ? loaded.getSourceFile().fileName : undefined;
}

function readLazy(code: Evaluator, loader: Value, outer: readonly ts.Node[]): RouteList[] {
  const loaded = loadedBy(code, loader);
  if (!code.metadata(loaded, 'NgModule')) return [readList(code, loaded, outer)];
  const tables = routeTables(code, loaded, outer);
  return tables.length ? tables : [unreadable];
}

function unknownRoute(index: number): RouteNode {
  const flags = { matchesFully: false, isRedirect: false, isLazy: false };
  return {
    object: undefined,
    index,
    segments: undefined,
    guards: [],
    component: undefined,
    children: undefined,
    ...flags,
  };
}

/** The last name in `Layout` or in `() => import('./layout').then((m) => m.Layout)`. */
function componentName(value: Value): string | undefined {
  return isNode(value) ? /([\w$-]+)\W*$/.exec(value.getText())?.[1] : undefined;
}

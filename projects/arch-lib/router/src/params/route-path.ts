import {
  DefaultUrlSerializer,
  PRIMARY_OUTLET,
  type Router,
  UrlSegment,
  UrlSegmentGroup,
  UrlTree,
} from '@angular/router';
import type { OwnerOptions } from 'arch-lib';
import { formatQueryParam, type ParamType, parseQueryParam } from './param-type';
import { PathPattern, type Values } from './path-pattern';
import { queryEditor } from './query-editor';
import { own, routeOwner } from './route-param';
import type {
  NavigateOptions,
  ParamTypes,
  PathParams,
  QueryParams,
  QueryTypes,
  RoutePath,
  RoutePathOptions,
} from './route-path-types';
import { paramSignals, querySignals, stateSignal } from './route-signals';

interface Declared {
  readonly params?: Readonly<Record<string, ParamType | undefined>>;
  readonly query?: QueryTypes;
}

/**
 * Declares a path once, with typed params, for its route, its links and its page.
 *
 * @example
 * const productPath = routePath('products/:id', { params: { id: 'number' } });
 * productPath.link({ id: 7 }); // /products/7
 * productPath.signals().params.id(); // 7, in the page or its ViewModel
 */
export function routePath<
  const Path extends string,
  const Types extends ParamTypes<Path> = object,
  const Query extends QueryTypes = Record<never, never>,
>(
  path: Path,
  options?: RoutePathOptions<Path, Types, Query>,
): RoutePath<PathParams<Path, Types>, QueryParams<Query>>;
export function routePath(path: string, options?: Declared): unknown {
  return declare(new PathPattern([], {}), path, options);
}

function declare(
  parent: PathPattern,
  path: string,
  { params = {}, query = {} }: Declared = {},
): object {
  const part = new PathPattern(path.split('/').filter(Boolean), params);
  const whole = new PathPattern([...parent.parts, ...part.parts], { ...parent.types, ...params });

  function link(values: Values = {}, options: NavigateOptions<Values, object> = {}): UrlTree {
    // Built from segments, not from text, so that no value can be taken for URL syntax.
    const segments = whole.format(values).map((text) => new UrlSegment(text, {}));
    const outlets = segments.length
      ? { [PRIMARY_OUTLET]: new UrlSegmentGroup(segments, {}) }
      : undefined;
    const queryParams = Object.entries(query).flatMap(([name, type]) => {
      const value =
        options.query && Object.hasOwn(options.query, name) ? options.query[name] : undefined;
      return value === undefined ? [] : [[name, formatQueryParam(name, type, value)] as const];
    });
    const root = new UrlSegmentGroup([], outlets ?? {});
    return new UrlTree(root, Object.fromEntries(queryParams), options.fragment);
  }

  function match(url: string | UrlTree): object | undefined {
    const tree = typeof url === 'string' ? parseUrl(url) : url;
    const found = tree && whole.match(primarySegments(tree.root));
    if (!found) return undefined;
    const given = Object.entries(query)
      .map(([name, type]) => [name, parseQueryParam(type, own(tree.queryParams, name))] as const)
      .filter(([, value]) => value !== undefined);
    return { params: found, query: Object.fromEntries(given) };
  }

  const declared = {
    path: part.parts.join('/'),
    canMatch: (_route: unknown, segments: UrlSegment[]) =>
      !!part.matchStart(segments.map(({ path }) => path)),
    link,
    match,
    navigate: (router: Router, values?: Values, options: NavigateOptions<Values, object> = {}) =>
      router.navigateByUrl(link(values, options), options),
    state: (state: unknown) => state,
    signals(options?: OwnerOptions) {
      const injector = routeOwner('signals', options);
      return {
        params: paramSignals(whole, injector),
        query: querySignals(query, injector),
        state: stateSignal(injector),
        ...queryEditor(query, injector),
      };
    },
    withState: (): object => declared,
    child: (childPath: string, options?: Declared) => declare(whole, childPath, options),
  };
  return declared;
}

function parseUrl(url: string): UrlTree | undefined {
  try {
    return new DefaultUrlSerializer().parse(url);
  } catch {
    return undefined;
  }
}

function primarySegments(group: UrlSegmentGroup | undefined): string[] {
  if (!group) return [];
  return [
    ...group.segments.map(({ path }) => path),
    ...primarySegments(group.children[PRIMARY_OUTLET]),
  ];
}

import type { RouteList, RouteNode } from './route-tree';

/** A route with the routes above it, outermost first. */
export type Trail = readonly RouteNode[];

const isParam = (segment: string): boolean => segment.startsWith(':');

export function childrenOf(route: RouteNode): RouteNode[] {
  return routesIn(route.children?.() ?? []);
}

export function routesIn(lists: readonly RouteList[]): RouteNode[] {
  return lists.flatMap(({ routes }) => routes);
}

export function pathOf(trail: Trail): string[] {
  return trail.flatMap(({ segments }) => segments ?? []);
}

/**
 * Whether `route` takes a URL at or under `path` from a route that comes after it. With
 * `inDoubt`, one that cannot be read counts, as does one that would load code just to find out.
 */
export function takes(route: RouteNode, path: readonly string[], inDoubt: boolean): boolean {
  const { segments } = route;
  if (!segments) return inDoubt;
  for (const [index, segment] of segments.entries()) {
    if (segment === '**') return true;
    // Past the new path, the route competes with the new route's children, such as `:id`.
    if (index >= path.length) return segments.slice(0, index).some(isParam);
    if (!isParam(segment) && segment !== path[index]) return false;
  }
  const rest = path.slice(segments.length);
  if (rest.length === 0) return true;
  if (route.matchesFully) return false;
  if (route.isRedirect) return true;
  // A new parameter must stay behind the pages that it would otherwise hide.
  const isCostly = route.children && (route.isLazy || route.guards.length > 0);
  if (inDoubt && isCostly && !rest.some(isParam)) return true;
  return childrenOf(route).some((child) => takes(child, rest, inDoubt));
}

/** The routes whose whole path is `path` or starts with it. Parameters' names do not matter. */
export function routesUnder(
  routes: readonly RouteNode[],
  path: readonly string[],
  above: Trail = [],
): Trail[] {
  return routes.flatMap((route) => {
    const { segments } = route;
    const agrees = (segment: string, index: number): boolean =>
      index >= path.length || segment === path[index] || (isParam(segment) && isParam(path[index]));
    if (!segments?.every(agrees)) return [];
    const trail = [...above, route];
    if (segments.length >= path.length) return [trail];
    return routesUnder(childrenOf(route), path.slice(segments.length), trail);
  });
}

/** The routes at exactly `path`, each before its children. Lazy routes elsewhere stay unparsed. */
export function trailsAt(
  routes: readonly RouteNode[],
  path: readonly string[],
  above: Trail = [],
): Trail[] {
  return routes.flatMap((route) => {
    if (!route.segments?.every((segment, index) => segment === path[index])) return [];
    const [trail, rest] = [[...above, route], path.slice(route.segments.length)];
    return [...(rest.length ? [] : [trail]), ...trailsAt(childrenOf(route), rest, trail)];
  });
}

/** Every route that can be read, each before its children. */
export function allTrails(routes: readonly RouteNode[], above: Trail = []): Trail[] {
  return routes
    .filter(({ segments }) => segments)
    .flatMap((route) => [[...above, route], ...allTrails(childrenOf(route), [...above, route])]);
}

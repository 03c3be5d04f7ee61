import type { Project } from '../project';
import { placeOf } from '../syntax/sources';
import { childrenOf, pathOf, routesUnder, takes, type Trail } from './matching';
import type { RouteNode } from './route-tree';

/** Tells a user who mounts a route at the top level of the guards or the layout that it misses. */
export function noteWhatItIsOutside(
  { logger }: Project,
  routes: readonly RouteNode[],
  url: string,
): void {
  const pages = routes.filter(
    ({ segments, isRedirect }) => segments && segments[0] !== '**' && !isRedirect,
  );
  const groups = pages.filter(({ children }) => children);
  const layouts = groups.filter(({ segments }) => segments?.length === 0 || groups.length === 1);
  const flagFor = ({ segments, component }: RouteNode): string =>
    `--parent ${segments?.join('/') || (component ?? '/')}`;
  const outside = (guards: readonly string[]): string =>
    `${url} is outside the guard of your other pages (${[...new Set(guards)].join(', ')}), so anyone can open it.`;

  const guardedLayouts = layouts.filter((layout) => guardsOf(layout).length > 0);
  const guardedPages = pages.filter(({ guards }) => guards.length > 0);
  const layout = layouts.find(({ component, segments }) => component && segments?.length === 0);
  if (guardedLayouts.length > 0) {
    const flags = guardedLayouts.map(flagFor).join(' or ');
    logger.warn(`${outside(guardedLayouts.flatMap(guardsOf))} To mount it inside, pass ${flags}.`);
  } else if (guardedPages.length > 0 && guardedPages.length * 2 >= pages.length) {
    logger.warn(outside(guardedPages.flatMap(({ guards }) => guards)));
  } else if (layout) {
    logger.info(
      `${url} is outside ${layout.component}. To show it there, pass ${flagFor(layout)}.`,
    );
  }
}

/** A route's guards, with those of the empty-path routes in it that wrap its pages. */
function guardsOf(route: RouteNode): string[] {
  const wrappers = childrenOf(route).filter(
    ({ segments, children }) => segments?.length === 0 && children,
  );
  return [...route.guards, ...wrappers.flatMap(guardsOf)];
}

/** Warns of routes that compete with the new one for a URL, wherever it is put in its own list. */
export function noteRivals(
  { logger }: Project,
  routes: readonly RouteNode[],
  parent: Trail,
  path: readonly string[],
): void {
  const whole = [...pathOf(parent), ...path];
  const at = ({ object }: RouteNode): string => (object ? ` at ${placeOf(object)}` : '');
  parent.forEach((ancestor, depth) => {
    const siblings = depth === 0 ? routes : childrenOf(parent[depth - 1]);
    const rest = whole.slice(pathOf(parent.slice(0, depth)).length);
    const rival = siblings
      .slice(0, siblings.indexOf(ancestor))
      .find((route) => takes(route, rest, false));
    if (rival) {
      logger.warn(
        `The route${at(rival)} matches /${whole.join('/')} first. Move it after the route${at(ancestor)}.`,
      );
    }
  });
  for (const trail of routesUnder(routes, whole)) {
    logger.warn(
      `The route /${pathOf(trail).join('/')}${at(trail[trail.length - 1])} lies under the new one. ` +
        'Where both match a URL, the first in the list wins.',
    );
  }
}

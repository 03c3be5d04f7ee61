import { SchematicsException } from '@angular-devkit/schematics';
import { templateOf } from '../app/templates';
import { suggest } from '../../options/nearest';
import type { Evaluator } from '../syntax/evaluator';
import { placeOf } from '../syntax/sources';
import { allTrails, childrenOf, pathOf, type Trail, trailsAt } from './matching';
import { hasOutlet } from './outlet';
import { componentOf, type RouteNode, segmentsOf } from './route-tree';

const last = (trail: Trail): RouteNode => trail[trail.length - 1];
const urlOf = (trail: Trail): string => `/${pathOf(trail).join('/')}`;

/**
 * The route that `--parent` names, by its path (`admin`, or `/` for an empty one) or its component.
 * `none` is the top level.
 */
export function findParent(code: Evaluator, routes: readonly RouteNode[], parent: string): Trail {
  const holdsPages = (trail: Trail): boolean => canHoldPages(code, last(trail));
  const atPath = trailsAt(routes, segmentsOf(parent));
  if (parent === 'none' && atPath.length === 0) return [];
  // Looking for a component parses every lazy routes file, so the path is tried first.
  const byName = atPath.some(holdsPages)
    ? []
    : allTrails(routes).filter((trail) => last(trail).component === parent);
  const named = byName.length ? byName : atPath;
  const found = innermost(named.filter(holdsPages));

  if (found.length === 1) return found[0];
  if (found.length > 1) {
    const choices = found.map((trail) => {
      const { component, object } = last(trail);
      return `${component ?? 'one without a component'} (${object ? placeOf(object) : urlOf(trail)})`;
    });
    throw new SchematicsException(
      `--parent: "${parent}" fits several routes. Name the component of one: ${choices.join(', ')}.`,
    );
  }
  const layouts = allTrails(routes).filter((trail) => last(trail).children);
  const valid = layouts.flatMap((trail) =>
    [urlOf(trail).slice(1) || '/', last(trail).component ?? []].flat(),
  );
  const cause = named.length
    ? `The route "${parent}" has no children and no <router-outlet> to show them in.`
    : `There is no route "${parent}".`;
  const advice = valid.length ? suggest(parent, [...new Set(valid)]) : 'No route has children yet.';
  throw new SchematicsException(`--parent: ${cause} ${advice}`);
}

/**
 * Of routes at one URL, those that a page belongs in: a lazy `admin` gives way to the layout with
 * an empty path inside it, but a layout does not give way to a mere group of its pages.
 */
function innermost(trails: readonly Trail[]): Trail[] {
  const isInside = (inner: Trail, outer: Trail): boolean =>
    inner !== outer && inner.includes(last(outer));
  const layouts = trails.filter((trail) => last(trail).component);
  const isWrapper = (trail: Trail): boolean =>
    !last(trail).component && layouts.some((layout) => isInside(layout, trail));
  const kept = trails.filter((trail) => !isWrapper(trail));
  return kept.filter((trail) => !kept.some((outer) => isInside(trail, outer))).map(intoOnlyGroup);
}

/** A lone child with an empty path holds the guards and providers that its pages share. */
function intoOnlyGroup(trail: Trail): Trail {
  const children = childrenOf(last(trail));
  const [only] = children;
  const isGroup =
    children.length === 1 && only.segments?.length === 0 && only.children && !only.isLazy;
  return isGroup ? intoOnlyGroup([...trail, only]) : trail;
}

function canHoldPages(code: Evaluator, route: RouteNode): boolean {
  if (route.matchesFully || route.isRedirect) return false;
  if (route.children) return true;
  return hasOutlet(templateOf(code, componentOf(code, route))?.text ?? '');
}

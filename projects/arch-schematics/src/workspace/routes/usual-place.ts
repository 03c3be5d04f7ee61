import { guardsOf, identityOf } from './beside';
import { guardsAlong, isEntryPath, parentNames } from './exposure';
import { namesOf } from './guards';
import type { LazyRoute } from './lazy-route';
import { childrenOf, pathOf, type Trail } from './matching';
import { findParent } from './parent';
import { fileLoadedBy, type RouteNode, segmentsOf } from './route-tree';
import type { Router } from './router';
import { findTabs } from './tabs';

/** A place for a new route, as far as its flags leave that open. */
export interface UsualPlace {
  readonly change: Pick<LazyRoute, 'beside' | 'parent'>;
  /** Completes "/orders goes …". */
  readonly description: string;
}

/** A feature that the app has already. */
interface Precedent {
  readonly parent: Trail;
  readonly route: RouteNode;
  readonly file: string;
}

/** The places that are worth a try, best first: where the features are, and then Ionic's tabs. */
export function usualPlaces(router: Router, route: LazyRoute): UsualPlace[] {
  if (route.beside || isEntryPath(segmentsOf(route.path))) return [];
  return [...besideFeatures(router, route), ...insideTabs(router, route)];
}

function besideFeatures(router: Router, route: LazyRoute): UsualPlace[] {
  const [takesParent, takesGuards] = [route.parent === undefined, route.guard === undefined];
  if (!takesParent && !takesGuards) return [];
  const all = featuresAmong(router, route, router.routes, []);
  if (all.length === 0 || (!takesParent && !router.root.array)) return [];
  const named =
    route.parent === undefined ? [] : findParent(router.app.code, router.routes, route.parent);
  const neighbours = takesParent
    ? (majorityOf(all, ({ parent }) => parent.at(-1)) ?? [])
    : all.filter(({ parent }) => parent.at(-1) === named.at(-1));
  const model = takesGuards ? typicallyGuarded(neighbours) : neighbours.at(0);
  if (!model || (takesParent && !mayEnter(model.parent, route))) return [];

  const layout = takesParent ? model.parent : [];
  const guards = [...guardsAlong(layout), ...(takesGuards ? guardsOf(model.route) : [])];
  const parts = [
    ...(layout.length ? [`inside ${layoutName(layout)}`] : []),
    ...(guards.length ? [`behind ${namesOf(guards)}`] : []),
  ];
  const description = `${parts.join(', ')}, as /${pathOf([...model.parent, model.route]).join('/')} does`;
  return parts.length ? [{ change: { beside: { file: model.file } }, description }] : [];
}

function insideTabs(router: Router, route: LazyRoute): UsualPlace[] {
  const tabs = route.parent === undefined ? findTabs(router) : undefined;
  if (!tabs || !mayEnter(tabs.trail, route)) return [];
  const description = `inside ${layoutName(tabs.trail)}, which has the app's tabs`;
  return parentNames(tabs.trail).map((parent) => ({ change: { parent }, description }));
}

/** A path that `--route` gave stays the whole path, and `--guard none` leaves the page open. */
function mayEnter(parent: Trail, { isDefaultPath, guard }: LazyRoute): boolean {
  const path = pathOf(parent);
  if (path.some(isParam) || (path.length > 0 && !isDefaultPath)) return false;
  return guard?.trim() !== 'none' || guardsAlong(parent).length === 0;
}

/** Leaves out the nested ones, which only repeat the place of the feature that they belong to. */
function featuresAmong(
  router: Router,
  own: LazyRoute,
  routes: readonly RouteNode[],
  parent: Trail,
): Precedent[] {
  return routes.flatMap((route) => {
    const file = route.isLazy ? fileLoadedBy(router.app.code, route.object) : undefined;
    if (!route.segments || file === own.file) return [];
    if (!file || !own.isFeature?.(file)) {
      return featuresAmong(router, own, childrenOf(route), [...parent, route]);
    }
    return route.segments.some(isParam) ? [] : { parent, route, file };
  });
}

/** One with the guards that most have, or else one with only those that all have. */
function typicallyGuarded(features: readonly Precedent[]): Precedent | undefined {
  const guardsIn = ({ route }: Precedent): string[] => guardsOf(route).map(identityOf).sort();
  const isShared = (guard: string): boolean =>
    features.every((feature) => guardsIn(feature).includes(guard));
  return (
    majorityOf(features, (feature) => guardsIn(feature).join())?.[0] ??
    features.find((feature) => guardsIn(feature).every(isShared))
  );
}

/** The items that share a key, if they are more than half. */
function majorityOf<T>(items: readonly T[], keyOf: (item: T) => unknown): T[] | undefined {
  const groups = new Map<unknown, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    groups.set(key, [...(groups.get(key) ?? []), item]);
  }
  return [...groups.values()].find(({ length }) => length * 2 > items.length);
}

function layoutName(trail: Trail): string {
  const component = trail.flatMap((route) => route.component ?? []).at(-1);
  return component ?? `the route /${pathOf(trail).join('/')}`;
}

function isParam(segment: string): boolean {
  return segment.startsWith(':');
}

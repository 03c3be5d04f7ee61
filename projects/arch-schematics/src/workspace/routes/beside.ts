import { copied, type NewGuard } from './guard-flag';
import { essenceOf, type Guard } from './guards';
import type { LazyRoute } from './lazy-route';
import { childrenOf } from './matching';
import { findMounts, type Mount } from './mounts';
import { fileLoadedBy, type RouteNode } from './route-tree';
import type { Router } from './router';

/** The route that this one goes beside. One that is mounted stays, unless its sibling moved. */
export function siblingOf(
  router: Router,
  { beside }: LazyRoute,
  isMounted: boolean,
): Mount | undefined {
  if (!beside || (isMounted && !beside.formerGuards)) return undefined;
  return findMounts(router, beside.file).at(0);
}

/** The sibling's guards, and those of the route's own that it did not have from the sibling. */
export function guardsBeside(
  { app }: Router,
  { beside }: LazyRoute,
  sibling: Mount,
  own: readonly Guard[] = [],
): NewGuard[] {
  const shared = guardsOf(sibling.route);
  const taken = [...shared, ...(beside?.formerGuards ?? [])].map(identityOf);
  const extra = own.filter((guard) => !taken.includes(identityOf(guard)));
  return [...shared, ...extra].map((guard) => copied(app.code, guard));
}

/** The routes beside this one that go where it goes: `tickets/:ticketId/comments` for `tickets`. */
export function followersOf(router: Router, { file, leads }: LazyRoute): LazyRoute[] {
  const { code } = router.app;
  const [mount] = (leads ? findMounts(router, file) : []) as (Mount | undefined)[];
  const own = mount?.route.segments;
  if (!mount || !own) return [];
  const owner = mount.parent.at(-1);
  return (owner ? childrenOf(owner) : router.routes).flatMap(({ object, segments = [] }) => {
    const rest = segments.slice(own.length);
    if (!own.every((each, i) => each === segments[i]) || !rest[0]?.startsWith(':')) return [];
    const follower = fileLoadedBy(code, object);
    if (!follower || !leads?.(follower)) return [];
    const beside = { file, rest, formerGuards: guardsOf(mount.route) };
    return { file: follower, path: segments.join('/'), isDefaultPath: true, beside };
  });
}

/** A guard on the one route that wraps a feature's pages counts too. */
export function guardsOf(route: RouteNode): Guard[] {
  const inside = childrenOf(route);
  return [route, ...(inside.length === 1 ? inside : [])].flatMap(({ guards }) => guards);
}

export function identityOf({ key, node }: Guard): string {
  return `${key} ${essenceOf(node.getText())}`;
}

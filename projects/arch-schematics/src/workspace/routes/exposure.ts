import { isGuardName } from './guard-flag';
import { essenceOf, type Guard } from './guards';
import { childrenOf, pathOf, type Trail } from './matching';
import type { RouteNode } from './route-tree';

/** Flags that may put a route behind a guard. */
export interface Shelter {
  readonly parent?: string;
  readonly guard?: string;
}

/** Pages for those who are signed out, and the guards that keep everyone else off them. */
const entryPage =
  /^(log-?(in|out|on)|sign-?(in|up|out)|register|auth|(forgot|reset)-?password|errors?|not-?found|forbidden|unauthori[sz]ed|[45]\d\d)$/i;
const guestGuard =
  /(?<!(no|not|non|deny|block)_?)(guest|anonym|unauth)|(no|not|non)_?(auth|logged|signed)|(logged|signed)_?out/i;
const signInGuard = /auth|log(ged)?_?in|sign(ed)?_?in|session/i;

const last = (trail: Trail): RouteNode => trail[trail.length - 1];

/** The guards that keep a visitor off the last route of the trail. */
export function guardsAlong(trail: Trail): Guard[] {
  return trail.flatMap(({ guards }) => guards).filter(({ name }) => !guestGuard.test(name ?? ''));
}

/** Whether the route's guards close its pages. One that leaves signing in to its children does not. */
export function protects(route: RouteNode): boolean {
  const asksForUser = (trail: Trail): boolean =>
    guardsAlong(trail).some(({ name }) => signInGuard.test(name ?? ''));
  if (guardsAlong([route]).length === 0) return false;
  return asksForUser([route]) || !guardedPages(childrenOf(route)).some(asksForUser);
}

/** The outermost guarded routes among `routes`, if being guarded is the rule there. */
export function guardedPages(routes: readonly RouteNode[], above: Trail = []): Trail[] {
  const pages = routes.filter(isPage);
  const known = new Map<RouteNode, Trail[]>();
  const guardedIn = (page: RouteNode): Trail[] => {
    const trail = [...above, page];
    const found =
      known.get(page) ?? (protects(page) ? [trail] : guardedPages(childrenOf(page), trail));
    known.set(page, found);
    return found;
  };
  if (!pages.some((page) => isLayout(page, routes) && guardedIn(page).length > 0)) {
    // It stops at half, since each look may parse a lazy routes file.
    let open = 0;
    if (pages.some((page) => guardedIn(page).length === 0 && ++open * 2 > pages.length)) return [];
  }
  return pages.flatMap(guardedIn);
}

/** Whether the path is that of a page such as `login`, which belongs outside guards and layouts. */
export function isEntryPath(path: readonly string[]): boolean {
  return entryPage.test(path.at(-1) ?? '');
}

function isPage(route: RouteNode): boolean {
  const { segments, isRedirect, guards } = route;
  if (!segments) return guards.length > 0;
  return !isRedirect && segments[0] !== '**' && !isEntryPath(segments);
}

/** Whether the route is where pages go: one without a path, or the only one with children. */
function isLayout(route: RouteNode, siblings: readonly RouteNode[]): boolean {
  const groups = siblings.filter((sibling) => isPage(sibling) && sibling.children);
  return !!route.children && (route.segments?.length === 0 || groups.length === 1);
}

/** The flags that are worth a try, best first. With `mayMove`, those that change the parent too. */
export function sheltersAmong(
  routes: readonly RouteNode[],
  guarded: readonly Trail[],
  mayMove: boolean,
): Shelter[][] {
  const { guard, page } = commonGuard(guarded);
  if (!mayMove) return [[{ guard }]];
  const inLayouts = (trail: Trail): Trail => {
    const end = trail.findIndex(
      (route, depth) => !isLayout(route, depth ? childrenOf(trail[depth - 1]) : routes),
    );
    return end < 0 ? trail : trail.slice(0, end);
  };
  // A lazy section without a component of its own is one feature among others, not their frame.
  const isFrame = (trail: Trail): boolean =>
    pathOf(trail).length === 0 || !last(trail).isLazy || !!last(trail).component;
  const layouts = guarded
    .filter((trail) => inLayouts(trail).length === trail.length && isFrame(trail))
    .sort((a, b) => childrenOf(last(b)).length - childrenOf(last(a)).length);
  const around = inLayouts(page.slice(0, -1));
  const isShared =
    pathOf(around).length === 0 &&
    !around.some(protects) &&
    around.some(({ component }) => component);
  const under = (trail: Trail): Shelter[] =>
    parentNames(trail).map((parent) => ({ parent, guard }));
  return [
    ...layouts.slice(0, 3).map((trail) => parentNames(trail).map((parent) => ({ parent }))),
    [...(isShared ? under(around) : []), { guard }, ...under(page.slice(0, -1))],
  ];
}

/** The values of `--parent` that may name the trail's last route. */
export function parentNames(trail: Trail): string[] {
  if (trail.length === 0) return [];
  const path = pathOf(trail).join('/');
  const components = trail.flatMap(({ component }) => component ?? []).slice(-1);
  return path ? [path, ...components] : [...components, '/'];
}

/** The guard that most pages have, with those that always go with it, as a value of `--guard`. */
function commonGuard(guarded: readonly Trail[]): { guard: string; page: Trail } {
  const textOf = ({ node }: Guard): string => essenceOf(node.getText());
  const pagesWith = (guard: Guard): Trail[] =>
    guarded.filter((trail) => last(trail).guards.map(textOf).includes(textOf(guard)));
  const [pages] = guarded
    .flatMap((trail) => guardsAlong([last(trail)]).map(pagesWith))
    .sort((a, b) => b.length - a.length);
  const [page] = pages.sort((a, b) => last(a).guards.length - last(b).guards.length);
  const shared = guardsAlong([last(page)]).filter(
    (each) => pagesWith(each).length === pages.length,
  );
  const names = shared.map(({ node, name, isList }) => (isList ? (name ?? '') : node.getText()));
  const guard = names.every(isGuardName)
    ? [...new Set(names)].join()
    : `/${pathOf(page).join('/')}`;
  return { guard, page };
}

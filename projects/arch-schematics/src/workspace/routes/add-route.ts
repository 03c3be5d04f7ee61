import { SchematicsException } from '@angular-devkit/schematics';
import { appsAmong, type Project, projectsBeside } from '../project';
import { choose } from '../questions';
import { placeOf } from '../syntax/sources';
import { addressOf } from './address';
import { followersOf } from './beside';
import { guardedPages, guardsAlong, protects, type Shelter, sheltersAmong } from './exposure';
import { type Guard, namesOf } from './guards';
import type { LazyRoute } from './lazy-route';
import { childrenOf, pathOf, type Trail } from './matching';
import { hasPlace, mountRoute, type Outcome } from './mount-route';
import { findMounts } from './mounts';
import { noteLayout, noteMove } from './notes';
import { openRouter, type Router } from './router';
import { moveServerRoutes } from './server-routes';
import { usualPlaces } from './usual-place';

export interface Mounted extends Outcome {
  /** Where the development server shows it, if that can be told. */
  readonly url: string | undefined;
}

/** Others' guards that a route is outside of, and the flags that were seen to put it behind them. */
interface Exposure {
  readonly guards: readonly Guard[];
  readonly shelters: readonly Shelter[];
}

/**
 * Mounts a lazy route where the router reaches it, or moves the one that it has. If it cannot be
 * added safely, the lines to add are printed. A path that is taken is refused.
 */
export function addRoute(project: Project, route: LazyRoute): Mounted {
  return hostsOf(project, route).map((host) => addTo(host, route))[0];
}

/** A library's route is changed in the apps that load it, once the user has added it to any. */
function hostsOf(project: Project, { file, isNew }: LazyRoute): Project[] {
  const apps = project.isLibrary && !isNew ? appsAmong(projectsBeside(project)) : [];
  const hosts = apps.filter((app) => {
    const router = openRouter(app);
    return typeof router !== 'string' && findMounts(router, file).length > 0;
  });
  return hosts.length ? hosts : [project];
}

function addTo(project: Project, route: LazyRoute): Mounted {
  const outcome = mountWithFollowers(project, route);
  const router = openRouter(project);
  if (outcome.action === 'asked' || typeof router === 'string') {
    noteGuardsToAdd(project, route);
    return { ...outcome, url: undefined };
  }
  const address = `/${outcome.path.join('/')}`;
  const exposure = exposureOf(router, route, outcome);
  if (exposure) project.logger.warn(warningOf(address, route, exposure));
  else if (outcome.action === 'added' && route.parent === undefined && !route.beside) {
    noteLayout(project, router, address, (parent) =>
      attempt(project, { ...route, isNew: false, parent }) ? route.rerun?.({ parent }) : undefined,
    );
  }
  if (outcome.action === 'moved') noteMove(project, router, route.file, outcome.before);
  return { ...outcome, url: addressOf(router.app, outcome.path) };
}

/** A nested resource that stayed behind would be outside its parent's guard. */
function mountWithFollowers(project: Project, route: LazyRoute): Outcome {
  const before = !route.isNew && hasPlace(route) ? openRouter(project) : '';
  const followers = typeof before === 'string' ? [] : followersOf(before, route);
  const outcome = mountRoute(project, route);
  if (outcome.action !== 'moved' || followers.length === 0) return outcome;
  for (const follower of followers) {
    const { action, path } = mountRoute(project, follower);
    if (action === 'moved') project.logger.info(`Its nested route follows, at /${path.join('/')}.`);
  }
  // Only now is nothing left under the old path.
  moveServerRoutes(project, outcome.before.paths, outcome.path);
  return outcome;
}

/** The whole path of the route that loads `file`, if one is known to. */
export function mountedPath(project: Project, file: string): string[] | undefined {
  const [host] = hostsOf(project, { file, path: '' });
  const router = project.tree.exists(file) ? openRouter(host) : '';
  const mount = typeof router === 'string' ? undefined : findMounts(router, file).at(0);
  return mount && pathOf([...mount.parent, mount.route]);
}

/** Whether the flags ask for more than the route that exists, so that a run has work beside its files. */
export function changesRoute(project: Project, route: LazyRoute): boolean {
  const changes = (host: Project): boolean => attempt(host, route)?.outcome.action !== 'kept';
  return route.guard !== undefined || (hasPlace(route) && hostsOf(project, route).some(changes));
}

/**
 * Gives a new route the app's usual place, and says so. In a terminal, asks where one goes that
 * would still be outside the app's guard. It edits nothing.
 */
export async function settlePlace(project: Project, wish: LazyRoute): Promise<LazyRoute> {
  const route = inUsualPlace(project, wish);
  const trial = project.ask && route.guard === undefined ? attempt(project, route) : undefined;
  const exposure =
    trial && trial.outcome.action !== 'kept' && exposureOf(trial.router, route, trial.outcome);
  if (!project.ask || !exposure || exposure.shelters.length === 0) return route;
  const { guards, shelters } = exposure;
  const describe = ({ parent, guard }: Shelter): string =>
    [parent !== undefined && `inside ${parent}`, guard !== undefined && `behind ${guard}`]
      .filter(Boolean)
      .join(', ');
  const chosen = await choose(
    project.ask,
    `Your other pages are guarded (${namesOf(guards)}). Where should /${trial.outcome.path.join('/')} go?`,
    [...shelters.map(describe), 'outside the guard, where anyone can open it'],
  );
  return { ...route, ...(shelters[chosen] ?? { guard: 'none' }) };
}

function inUsualPlace(project: Project, wish: LazyRoute): LazyRoute {
  const router = openRouter(project);
  for (const { change, description } of typeof router === 'string'
    ? []
    : usualPlaces(router, wish)) {
    const route = { ...wish, ...change };
    const outcome = attempt(project, route)?.outcome;
    if (outcome?.action !== 'added') continue;
    project.logger.info(
      `/${outcome.path.join('/')} goes ${description}. For another place, pass --parent or --guard; each takes "none".`,
    );
    return route;
  }
  return wish;
}

function exposureOf(router: Router, route: LazyRoute, outcome: Outcome): Exposure | undefined {
  const { project } = router.app.code.sources;
  const trails = trailsOf(router, route.file, outcome);
  const open = trails.find((trail) => !isGuarded(trail));
  if (!open || route.guard?.trim() === 'none') return undefined;

  const parent = route.parent === undefined ? [] : open.slice(0, -1);
  const owner = parent.at(-1);
  const others = (owner ? childrenOf(owner) : router.routes).filter((each) => each !== open.at(-1));
  const guarded = guardedPages(others, parent);
  const lost = outcome.before.guards;
  if (guarded.length === 0 && lost.length === 0) return undefined;

  const candidates = guarded.length
    ? sheltersAmong(others, guarded, route.parent === undefined)
    : [[{ guard: namesOf(lost) }]];
  const works = (shelter: Shelter): boolean => {
    const trial = attempt(project, { ...route, isNew: false, ...shelter });
    return !!trial && trailsOf(trial.router, route.file, trial.outcome).every(isGuarded);
  };
  return {
    guards: guarded.length ? guarded.flatMap((trail) => guardsAlong(trail.slice(-1))) : lost,
    shelters: candidates.flatMap((alike) => alike.find(works) ?? []),
  };
}

function trailsOf(router: Router, file: string, { action, path }: Outcome): Trail[] {
  // Only a route that was kept may have a twin elsewhere.
  return findMounts(router, file, action === 'kept' ? undefined : path).map(({ parent, route }) => [
    ...parent,
    route,
  ]);
}

/** A guard on the one route that wraps the feature's own pages counts too. */
function isGuarded(trail: Trail): boolean {
  const inside = childrenOf(trail[trail.length - 1]);
  return [...trail, ...(inside.length === 1 ? inside : [])].some(protects);
}

/** Mounts the route in a copy of the workspace, in silence. Nothing if it would not be reached. */
function attempt(
  project: Project,
  route: LazyRoute,
): { router: Router; outcome: Outcome } | undefined {
  const logger = { ...project.logger, info: () => undefined, warn: () => undefined };
  const copy = { ...project, tree: project.tree.branch(), logger };
  try {
    const outcome = mountRoute(copy, route);
    const router = openRouter(copy);
    const isReached = outcome.action !== 'asked' && !outcome.isHidden && typeof router !== 'string';
    return isReached ? { router, outcome } : undefined;
  } catch (error) {
    if (error instanceof SchematicsException) return undefined;
    throw error;
  }
}

function warningOf(address: string, route: LazyRoute, { guards, shelters }: Exposure): string {
  const risk = `${address} is outside the guard of your other pages (${namesOf(guards)}), so anyone can open it.`;
  const [best] = shelters as (Shelter | undefined)[];
  return best && route.rerun
    ? `${risk} To move it behind the guard, run: ${route.rerun(best)}`
    : `${risk} Give its route that guard by hand, as at ${placeOf(guards[0].node)}.`;
}

/** Where the user is to add the route, says that the app's other pages are guarded. */
function noteGuardsToAdd(project: Project, route: LazyRoute): void {
  if (route.guard !== undefined) return;
  for (const app of project.isLibrary ? appsAmong(projectsBeside(project)) : [project]) {
    const router = openRouter(app);
    const guarded = typeof router === 'string' ? [] : guardedPages(router.routes);
    const guards = guarded.flatMap((trail) => guardsAlong(trail.slice(-1)));
    if (guards.length === 0) continue;
    project.logger.warn(
      `The pages of "${app.name}" are guarded (${namesOf(guards)}, as at ${placeOf(guards[0].node)}). ` +
        'Put the new route behind that guard too, or anyone can open it.',
    );
  }
}

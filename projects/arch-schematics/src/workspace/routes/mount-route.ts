import { SchematicsException } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import type ts from 'typescript';
import type { Obstacle } from '../app/bootstrap';
import { moveMenuLinks } from '../app/menu';
import type { Project } from '../project';
import { Evaluator } from '../syntax/evaluator';
import { FileEdit } from '../syntax/file-edit';
import { addToListProperty, type Item } from '../syntax/list-property';
import { placeOf, Sources } from '../syntax/sources';
import { guardsBeside, siblingOf } from './beside';
import { guardsAlong } from './exposure';
import { type NewGuard, resolveGuards } from './guard-flag';
import { essenceOf, type Guard } from './guards';
import { moveHomeRedirect } from './home-route';
import { askForRoute, type LazyRoute, routeCode } from './lazy-route';
import { childrenOf, pathOf, routesUnder, takes, type Trail } from './matching';
import {
  cannotChange,
  findMounts,
  hiddenMount,
  type Mount,
  movedCode,
  setGuards,
  unmount,
} from './mounts';
import { noteRivals } from './notes';
import { ensureOutlet } from './outlet';
import { findParent } from './parent';
import { type RouteList, type RouteNode, segmentsOf } from './route-tree';
import { openRouter, reopenRouter, type Router } from './router';
import { addServerRoute, moveServerRoutes } from './server-routes';
import { moveTypedPaths } from './typed-paths';

export interface Outcome {
  /** `asked` means that the lines were printed, and `kept` that the route was right already. */
  readonly action: 'added' | 'moved' | 'kept' | 'asked';
  /** The whole path. */
  readonly path: readonly string[];
  /** Each path and guard that it had before. */
  readonly before: { readonly paths: string[][]; readonly guards: readonly Guard[] };
  /** Whether an earlier route takes its URLs. */
  readonly isHidden?: boolean;
}

/** Where a route is to be, once the flags are laid over the place that it has. */
export interface Destination {
  readonly parent: Trail;
  readonly path: readonly string[];
  /** The routes that load its file now. The first is the one to keep. */
  readonly mounts: readonly Mount[];
  /** The route that it goes beside. */
  readonly sibling: Mount | undefined;
}

const wholePathOf = ({ parent, route }: Mount): string[] => pathOf([...parent, route]);

export function destinationOf(router: Router, route: LazyRoute): Destination {
  const weight = (mount: Mount): number => guardsAlong([...mount.parent, mount.route]).length;
  // Also for a new file, whose route may have outlived a feature that was deleted.
  const mounts = findMounts(router, route.file);
  const [current] = mounts.sort((a, b) => weight(b) - weight(a)) as (Mount | undefined)[];
  const sibling = siblingOf(router, route, current !== undefined);
  const parent =
    route.parent === undefined
      ? ((sibling ?? current)?.parent ?? [])
      : findParent(router.app.code, router.routes, route.parent);
  const own = parent.find((above) => mounts.some((mount) => mount.route === above));
  if (own)
    throw new SchematicsException(`--parent: "${route.parent}" is the route that would move.`);
  const rest = route.beside?.rest;
  const usual =
    sibling?.route.segments && rest
      ? [...sibling.route.segments, ...rest]
      : current?.route.segments;
  const path = (route.isDefaultPath && usual) || segmentsOf(route.path);
  return { parent, path, mounts, sibling };
}

/** Makes the one route that loads the file be where the flags say, or prints the lines to add. */
export function mountRoute(project: Project, route: LazyRoute): Outcome {
  const router = openRouter(project, true);
  if (typeof router === 'string') return handOver(project, route, router);
  const { app, root, routes } = router;
  const unreadable = `The routes given at ${placeOf(root.provider)} cannot be edited safely.`;
  if (route.parent !== undefined && !root.array && routes.some(({ object }) => !object)) {
    return handOver(project, route, app.code.sources.explain(unreadable), router, root.provider);
  }

  const destination = destinationOf(router, route);
  const { parent, path, mounts, sibling } = destination;
  const guards =
    route.guard === undefined
      ? sibling && guardsBeside(router, route, sibling, mounts.at(0)?.route.guards)
      : resolveGuards(app.code, routes, route.guard);
  if (mounts.length > 0) return remount(router, route, destination, guards);
  const whole = [...pathOf(parent), ...path];
  const before = { paths: [], guards: [] };
  const hidden = route.isNew ? undefined : hiddenMount(app.code, route.file);
  if (hidden && hasPlace(route)) throw cannotChange(hidden.slice(1));
  if (hidden) return { action: 'asked', path: whole, before };

  const edit = prepareInsertion(
    router,
    parent,
    path,
    routeCode({ ...route, path: path.join('/') }, guards),
  );
  if (!edit) {
    const owner = parent.at(-1)?.object;
    const cause = owner
      ? `The children of the route at ${placeOf(owner)} cannot be edited safely.`
      : unreadable;
    return handOver(
      project,
      route,
      app.code.sources.explain(cause),
      router,
      owner ?? root.provider,
    );
  }
  const isHidden = noteRivals(project, routes, parent, path);
  edit.apply();
  ensureOutlet(project, routes.length > 0);
  addServerRoute(project, whole);
  return { action: 'added', path: whole, before, isHidden };
}

/** Whether any flag says where the route belongs. */
export function hasPlace({ parent, guard, isDefaultPath, beside }: LazyRoute): boolean {
  return parent !== undefined || guard !== undefined || !isDefaultPath || !!beside?.formerGuards;
}

function remount(
  router: Router,
  route: LazyRoute,
  destination: Destination,
  guards: readonly NewGuard[] | undefined,
): Outcome {
  const { parent, path, mounts } = destination;
  const [current] = mounts;
  const { project } = router.app.code.sources;
  const whole = [...pathOf(parent), ...path];
  const before = {
    paths: mounts.map(wholePathOf),
    guards: guardsAlong([...current.parent, current.route]),
  };
  const isInPlace =
    mounts.length === 1 &&
    current.parent.at(-1) === parent.at(-1) &&
    wholePathOf(current).join('/') === whole.join('/');
  const had = current.route.guards.map(({ key, node }) => key + essenceOf(node.getText())).sort();
  const wanted = guards?.map(({ key, text }) => key + essenceOf(text)).sort() ?? had;
  const hasGuards = wanted.join() === had.join();
  if (!hasPlace(route) || (isInPlace && hasGuards)) return { action: 'kept', path: whole, before };

  const { isHidden = false, tidy = undefined } = isInPlace ? {} : move(router, route, destination);
  if (guards && !hasGuards) setGuards(project, route.file, guards);
  tidy?.();
  moveServerRoutes(project, before.paths, whole);
  for (const old of before.paths) {
    moveTypedPaths(project, posix.dirname(route.file), old, { parent: pathOf(parent), own: path });
    moveMenuLinks(project, `/${old.join('/')}`, `/${whole.join('/')}`);
    moveHomeRedirect(project, old, whole);
  }
  return { action: 'moved', path: whole, before, isHidden };
}

function move(
  old: Router,
  { file }: LazyRoute,
  { parent, path, mounts }: Destination,
): { isHidden?: boolean; tidy?: () => void } {
  const { code } = old.app;
  const { project } = code.sources;
  const item = movedCode(code, mounts[0], path);
  // Among the routes that stay, the parent keeps its position from one snapshot to the next.
  const stays = (route: RouteNode): boolean => mounts.every((mount) => mount.route !== route);
  const positions = parent.map((above, depth) =>
    (depth ? childrenOf(parent[depth - 1]) : old.routes).filter(stays).indexOf(above),
  );
  const tidy = unmount(project, file);

  const router = reopenRouter(project);
  const trail = positions.reduce<Trail>(
    (above, position, depth) => [
      ...above,
      (depth ? childrenOf(above[depth - 1]) : router.routes)[position],
    ],
    [],
  );
  const edit = prepareInsertion(router, trail, path, item);
  if (!edit) {
    const place = placeOf(parent.at(-1)?.object ?? old.root.provider);
    throw new SchematicsException(
      `The routes at ${place} cannot be edited safely, so the route was not moved and nothing was written.`,
    );
  }
  const isHidden = noteRivals(project, router.routes, trail, path);
  edit.apply();
  return { isHidden, tidy };
}

/** A path that is taken is refused. */
function prepareInsertion(
  { app, tables, root, routes }: Router,
  parent: Trail,
  path: readonly string[],
  item: Item,
): FileEdit | undefined {
  const whole = [...pathOf(parent), ...path];
  const [taken] = routesUnder(routes, whole)
    .filter((trail) => pathOf(trail).length === whole.length)
    .flatMap((trail) => trail.at(-1)?.object ?? []) as (ts.Node | undefined)[];
  if (taken) {
    throw new SchematicsException(
      `The route /${whole.join('/')} already exists (${placeOf(taken)}). Choose another with --route.`,
    );
  }
  const owner = parent.at(-1);
  if (owner && !owner.children) return addToListProperty(app.code, owner.object, 'children', item);

  // It goes before the first route that could take its URLs, or else at the end of the last list.
  const lists = owner?.children?.() ?? tables.slice(0, tables.indexOf(root) + 1);
  const rivalIn = (list: RouteList, inDoubt: boolean): RouteNode | undefined =>
    list.routes.find((route) => takes(route, path, inDoubt));
  const list = lists.find((each) => rivalIn(each, false)) ?? lists.at(-1);
  if (!list?.array) return undefined;
  const edit = new FileEdit(app.code.sources.project, list.array);
  edit.insert(list.array, item(edit), rivalIn(list, true)?.index);
  return edit;
}

function handOver(
  project: Project,
  route: LazyRoute,
  cause: Obstacle,
  router?: Router,
  near?: ts.Node,
): Outcome {
  const code = router?.app.code ?? new Evaluator(new Sources(project));
  // Printing the lines would read as success, while the old route stays where it is.
  const old = route.isNew || project.isLibrary ? undefined : hiddenMount(code, route.file);
  if (old && hasPlace(route)) throw cannotChange(old.slice(1));
  const guards =
    route.guard === undefined ? [] : resolveGuards(code, router?.routes ?? [], route.guard);
  const path = [...segmentsOf(route.parent ?? ''), ...segmentsOf(route.path)];
  askForRoute(project, route, guards, cause, near?.getSourceFile().fileName);
  addServerRoute(project, path);
  return { action: 'asked', path, before: { paths: [], guards: [] } };
}

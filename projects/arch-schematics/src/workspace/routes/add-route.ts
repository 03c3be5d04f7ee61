import { SchematicsException } from '@angular-devkit/schematics';
import ts from 'typescript';
import { type Bootstrap, findBootstrap, type Obstacle } from '../app/bootstrap';
import type { Project } from '../project';
import type { Evaluator } from '../syntax/evaluator';
import { FileEdit } from '../syntax/file-edit';
import { addToListProperty, type Item } from '../syntax/list-property';
import { isNode } from '../syntax/modules';
import { findAll, placeOf, relativeImport } from '../syntax/sources';
import { addressOf } from './address';
import { askForRoute, type LazyRoute, routeCode } from './lazy-route';
import { pathOf, routesIn, routesUnder, takes } from './matching';
import { noteRivals, noteWhatItIsOutside } from './notes';
import { ensureOutlet } from './outlet';
import { findParent } from './parent';
import {
  type RouteList,
  type RouteNode,
  type RouteTable,
  routeTables,
  segmentsOf,
} from './route-tree';
import { setUpRouter } from './router-setup';
import { addServerRoute } from './server-routes';

/**
 * Mounts a lazy route where the router reaches it, and gives its address. If that cannot be done
 * safely, it prints the lines to add and gives no address. A path that is taken is refused.
 */
export function addRoute(project: Project, route: LazyRoute): { url: string | undefined } {
  const path = segmentsOf(route.path);
  const item = routeCode(route);
  const handOver = (cause: Obstacle, near?: ts.Node): { url: undefined } => {
    askForRoute(project, route, cause, near?.getSourceFile().fileName);
    addServerRoute(project, [...segmentsOf(route.parent ?? ''), ...path]);
    return { url: undefined };
  };

  const router = openRouter(project);
  if (typeof router === 'string') return handOver(router);
  const { app, tables, root } = router;
  const routes = routesIn(tables);
  const unreadable = `The routes given at ${placeOf(root.provider)} cannot be edited safely.`;
  if (route.parent !== undefined && !root.array && routes.some(({ object }) => !object)) {
    return handOver(app.code.sources.explain(unreadable), root.provider);
  }

  const parent = route.parent === undefined ? [] : findParent(app.code, routes, route.parent);
  const whole = [...pathOf(parent), ...path];
  const url = addressOf(app, whole);
  if (isMounted(app.code, routes, whole, route.file)) return { url };

  const owner = parent.at(-1);
  const edit =
    owner && !owner.children
      ? addToListProperty(app.code, owner.object, 'children', item)
      : insertRoute(
          project,
          owner?.children?.() ?? tables.slice(0, tables.indexOf(root) + 1),
          path,
          item,
        );
  if (!edit) {
    const place = owner?.object ?? root.provider;
    const cause = owner
      ? `The children of the route at ${placeOf(place)} cannot be edited safely.`
      : unreadable;
    return handOver(app.code.sources.explain(cause), place);
  }
  if (!owner) noteWhatItIsOutside(project, routes, `/${whole.join('/')}`);
  noteRivals(project, routes, parent, path);
  edit.apply();
  ensureOutlet(project, routes.length > 0);
  addServerRoute(project, whole);
  return { url };
}

function openRouter(
  project: Project,
  maySetUp = true,
): { app: Bootstrap; tables: RouteTable[]; root: RouteTable } | Obstacle {
  const app = findBootstrap(project);
  if (typeof app === 'string') return app;
  const tables = routeTables(app.code, app.root);
  const root = tables.find(({ isRoot }) => isRoot);
  if (root) return { app, tables, root };
  if (maySetUp && setUpRouter(app)) return openRouter(project, false);
  return app.code.sources.explain(
    `No provideRouter() or RouterModule.forRoot() was found from ${placeOf(app.call)}, and one cannot be added safely.`,
  );
}

/** Whether this very route is there already, as when generating again. Throws if another is. */
function isMounted(
  code: Evaluator,
  routes: readonly RouteNode[],
  path: readonly string[],
  file: string,
): boolean {
  const taken = routesUnder(routes, path)
    .filter((trail) => pathOf(trail).length === path.length)
    .flatMap((trail) => trail.at(-1)?.object ?? []);
  if (taken.length === 0) return false;
  const loadsFile = (object: ts.Node): boolean => {
    const loader = code.get(object, 'loadChildren');
    const own = relativeImport(object.getSourceFile().fileName, file);
    return (isNode(loader) ? findAll(loader, ts.isStringLiteralLike) : []).some(
      (specifier) =>
        specifier.text === own || code.sources.locate(specifier.text, specifier) === file,
    );
  };
  if (taken.some(loadsFile)) return true;
  throw new SchematicsException(
    `The route /${path.join('/')} already exists (${placeOf(taken[0])}). Choose another with --route.`,
  );
}

/** Goes before the first route that could take its URLs, or else at the end of the last list. */
function insertRoute(
  project: Project,
  lists: readonly RouteList[],
  path: readonly string[],
  item: Item,
): FileEdit | undefined {
  const rivalIn = ({ routes }: RouteList, inDoubt: boolean): RouteNode | undefined =>
    routes.find((route) => takes(route, path, inDoubt));
  const list = lists.find((each) => rivalIn(each, false)) ?? lists.at(-1);
  if (!list?.array) return undefined;
  const edit = new FileEdit(project, list.array);
  edit.insert(list.array, item(edit), rivalIn(list, true)?.index);
  return edit;
}

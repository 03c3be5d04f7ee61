import { SchematicsException } from '@angular-devkit/schematics';
import ts from 'typescript';
import type { Part } from '../../parts/part';
import type { Project } from '../../workspace';
import { findBootstrap } from '../../workspace/app/bootstrap';
import { askForEdit } from '../../workspace/manual-step';
import { allTrails, pathOf, routesIn, type Trail } from '../../workspace/routes/matching';
import { findParent } from '../../workspace/routes/parent';
import { type RouteNode, routeTables, segmentsOf } from '../../workspace/routes/route-tree';
import type { Evaluator } from '../../workspace/syntax/evaluator';
import { addToListProperty, type Item } from '../../workspace/syntax/list-property';
import { is } from '../../workspace/syntax/modules';
import { relativeImport } from '../../workspace/syntax/sources';

/** Where a page goes: what to give `addRoute` as its parent, and that route's whole path. */
export function parentOf(
  { project, feature }: Part,
  given: string | undefined,
): { parent?: string; path: string[] } {
  if (given === undefined && !feature?.routes) return { path: [] };
  const { code, routes } = readRoutes(project);
  if (given !== undefined) {
    const isReadable = code && routes.some(({ object }) => object);
    const path = isReadable ? pathOf(findParent(code, routes, given)) : segmentsOf(given);
    return { parent: given, path };
  }
  const trail = trailTo(routes, feature?.routes);
  if (trail) return { parent: `/${pathOf(trail).join('/')}`, path: pathOf(trail) };
  throw new SchematicsException(
    `No route of the app was found to load the feature "${feature?.name}". Pass its path as --parent.`,
  );
}

/** Has the route that loads `routesFile` pass over a URL whose params do not parse. */
export function addParamCheck(
  project: Project,
  routesFile: string,
  path: { name: string; file: string },
): void {
  const { code, routes } = readRoutes(project);
  const route = trailTo(routes, routesFile)?.at(-1)?.object;
  const checks = code?.get(route, 'canMatch');
  if (is(checks, ts.isExpression) && checks.getText().includes(path.name)) return;

  const item: Item = (to) => `${to.import(path.name, relativeImport(to.path, path.file))}.canMatch`;
  const edit = code && addToListProperty(code, route, 'canMatch', item);
  if (edit) return edit.apply();
  askForEdit(
    project,
    "To pass over URLs whose params do not parse, add this to the page's route:",
    `${project.codeRoot}/app.routes.ts`,
    (to) => `canMatch: [${item(to)}],`,
  );
}

function readRoutes(project: Project): { code?: Evaluator; routes: RouteNode[] } {
  const app = findBootstrap(project);
  if (typeof app === 'string') return { routes: [] };
  return { code: app.code, routes: routesIn(routeTables(app.code, app.root)) };
}

/** The route whose children are those in `file`. */
function trailTo(routes: readonly RouteNode[], file: string | undefined): Trail | undefined {
  return allTrails(routes).find((trail) =>
    trail
      .at(-1)
      ?.children?.()
      .some(({ array }) => array && array.getSourceFile().fileName === file),
  );
}

import { SchematicsException } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import type { Part } from '../../feature-parts/part';
import type { Project } from '../../workspace';
import { findBootstrap } from '../../workspace/app/bootstrap';
import { askForEdit } from '../../workspace/manual-step';
import { childrenOf, pathOf, routesIn, type Trail } from '../../workspace/routes/matching';
import { findParent } from '../../workspace/routes/parent';
import { type RouteNode, routeTables, segmentsOf } from '../../workspace/routes/route-tree';
import type { Evaluator } from '../../workspace/syntax/evaluator';
import { addToListProperty, type Item } from '../../workspace/syntax/list-property';
import { is, isNode } from '../../workspace/syntax/modules';
import { findAll, relativeImport } from '../../workspace/syntax/sources';

interface AppRoutes {
  /** Nothing if the app's start cannot be followed. */
  readonly code?: Evaluator;
  readonly routes: readonly RouteNode[];
}

/** Where a page goes: what to give `addRoute` as its parent, and that route's whole path. */
export function parentOf(
  { project, feature }: Part,
  given: string | undefined,
): { parent?: string; path: string[] } {
  if (given !== undefined) {
    const { code, routes } = readRoutes(project);
    const isKnown = code && routes.some(({ object }) => object);
    const path = isKnown ? pathOf(findParent(code, routes, given)) : segmentsOf(given);
    return { parent: given, path };
  }
  if (!feature?.routes) return { path: [] };
  const trail = trailTo(readRoutes(project), feature.routes);
  if (trail) return { parent: `/${pathOf(trail).join('/')}`, path: pathOf(trail) };
  throw new SchematicsException(
    `No route of the app was found to load the feature "${feature.name}". Pass its path as --parent.`,
  );
}

/** Has the route that loads `routesFile` pass over a URL whose params do not parse. */
export function addParamCheck(
  project: Project,
  routesFile: string,
  path: { name: string; file: string; parent: readonly string[] },
): void {
  const { code, routes } = readRoutes(project);
  const [top] = path.parent;
  const near = routes.filter(({ segments }) => !top || [top, undefined].includes(segments?.[0]));
  const route = trailTo({ code, routes: near }, routesFile)?.at(-1)?.object;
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

function readRoutes(project: Project): AppRoutes {
  const app = findBootstrap(project);
  if (typeof app === 'string') return { routes: [] };
  return { code: app.code, routes: routesIn(routeTables(app.code, app.root)) };
}

/** The route that loads `file`. It goes level by level, so as to parse few other lazy routes. */
function trailTo({ code, routes }: AppRoutes, file: string): Trail | undefined {
  const stem = posix.basename(file, '.ts');
  const loadsFile = (route: RouteNode): boolean => {
    const loader = code?.get(route.object, 'loadChildren');
    const specifiers = isNode(loader) ? findAll(loader, ts.isStringLiteralLike) : [];
    return specifiers.some(({ text }) => text.includes(stem)) && holdsFile(route);
  };
  const holdsFile = ({ children }: RouteNode): boolean =>
    !!children?.().some(({ array }) => array?.getSourceFile().fileName === file);

  const seen: Trail[] = [];
  let level: Trail[] = routes.filter(isReadable).map((route) => [route]);
  while (level.length > 0) {
    const found = level.find((trail) => loadsFile(last(trail)));
    if (found) return found;
    seen.push(...level);
    level = level.flatMap((trail) =>
      childrenOf(last(trail))
        .filter(isReadable)
        .map((child) => [...trail, child]),
    );
  }
  // It may be imported eagerly, or through an alias that does not have its name.
  return seen.find((trail) => holdsFile(last(trail)));
}

const last = (trail: Trail): RouteNode => trail[trail.length - 1];
const isReadable = ({ segments }: RouteNode): boolean => segments !== undefined;

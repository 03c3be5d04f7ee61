import ts from 'typescript';
import { askForEdit } from '../manual-step';
import { allBuildOptions, type Project, treePath } from '../project';
import { Evaluator } from '../syntax/evaluator';
import { FileEdit } from '../syntax/file-edit';
import type { Item } from '../syntax/list-property';
import { arrayOf, itemsOf } from '../syntax/lists';
import { is, type Value } from '../syntax/modules';
import { findAll, Sources } from '../syntax/sources';
import { routesUnder } from './matching';
import { segmentsOf } from './route-tree';
import { openRouter } from './router';

/**
 * Keeps the pages under `path` from being prerendered. The build would fail on their parameters,
 * and their data would be as old as the build.
 */
export function addServerRoute(project: Project, path: readonly string[]): void {
  const builds = allBuildOptions(project);
  const setting = (key: string): unknown[] => builds.map((options) => options[key]).filter(Boolean);
  const [entry] = setting('server');
  if (typeof entry !== 'string') return;

  const hasServer = setting('ssr').length > 0 && !setting('outputMode').includes('static');
  const pattern = [...path, '**'].join('/');
  const item: Item = (to) => {
    const mode = `${to.import('RenderMode', '@angular/ssr')}.${hasServer ? 'Server' : 'Client'}`;
    return `{\n\tpath: ${to.string(pattern)},\n\trenderMode: ${mode},\n}`;
  };
  const code = new Evaluator(new Sources(project));
  const list = findServerRoutes(code, treePath(entry));
  // Without server routes or an output mode, the build skips routes with parameters by itself.
  if (!list && setting('outputMode').length === 0) return;
  if (list && isSettled(code, list, path)) return;

  const array = arrayOf(code, list);
  if (!array) {
    const instruction =
      'The server routes cannot be edited safely. Add this to those given to withRoutes():';
    return askForEdit(project, instruction, '/', (to) => `${item(to)},`);
  }
  const fallback = array.elements.findIndex((route) => code.text(code.get(route, 'path')) === '**');
  const edit = new FileEdit(project, array);
  edit.insert(array, item(edit), fallback < 0 ? undefined : fallback);
  edit.apply();
}

/** Has the server routes follow a route that moved: the build refuses one that matches no page. */
export function moveServerRoutes(
  project: Project,
  oldPaths: readonly (readonly string[])[],
  path: readonly string[],
): void {
  const entry = allBuildOptions(project).find((options) => options['server'])?.['server'];
  if (typeof entry !== 'string') return;
  const router = openRouter(project);
  const isGone = (old: readonly string[]): boolean =>
    typeof router !== 'string' && routesUnder(router.routes, old).length === 0;
  for (const old of oldPaths.filter(isGone)) {
    while (renameServerRoute(project, treePath(entry), old.join('/'), path.join('/')));
  }
  addServerRoute(project, path);
}

/** Renames one server route at or under `from`, or drops it if the new one exists. */
function renameServerRoute(project: Project, entry: string, from: string, to: string): boolean {
  const code = new Evaluator(new Sources(project));
  const array = arrayOf(code, findServerRoutes(code, entry));
  const pathOf = (route: ts.Node): string => code.text(code.get(route, 'path')) ?? '';
  const route = array?.elements.find((each) => `${pathOf(each)}/`.startsWith(`${from}/`));
  const written = code.get(route, 'path');
  if (!array || !route || !is(written, ts.isStringLiteralLike) || written.parent.parent !== route) {
    return false;
  }
  const renamed = to + written.text.slice(from.length);
  const edit = new FileEdit(project, array);
  if (array.elements.some((each) => pathOf(each) === renamed)) edit.remove(array, route);
  else edit.replace(written, edit.string(renamed));
  edit.apply();
  return true;
}

function findServerRoutes(code: Evaluator, entry: string): Value {
  for (const file of code.sources.reachableFrom(entry)) {
    const call = findAll(file, ts.isCallExpression).find((each) =>
      code.calls(each, '@angular/ssr', 'withRoutes'),
    );
    if (call) return call.arguments[0];
  }
  return undefined;
}

/** Whether the wildcard that governs `path` is its own, or already renders on request. */
function isSettled(code: Evaluator, list: Value, path: readonly string[]): boolean {
  const [nearest] = itemsOf(code, list)
    .map((route) => ({ route, segments: segmentsOf(code.text(code.get(route, 'path')) ?? '') }))
    .filter(({ segments }) => segments.at(-1) === '**' && segments.length <= path.length + 1)
    .filter(({ segments }) =>
      segments.slice(0, -1).every((segment, i) => segment === path[i] || /^[:*]/.test(segment)),
    )
    .sort((a, b) => b.segments.length - a.segments.length);
  if (!nearest) return false;
  const mode = code.packageExport(code.resolve(code.get(nearest.route, 'renderMode')))?.name;
  return (
    nearest.segments.length > path.length ||
    mode === 'RenderMode.Server' ||
    mode === 'RenderMode.Client'
  );
}

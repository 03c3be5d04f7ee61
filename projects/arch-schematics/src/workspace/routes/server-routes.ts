import ts from 'typescript';
import { askForEdit } from '../manual-step';
import { allBuildOptions, type Project, treePath } from '../project';
import { Evaluator } from '../syntax/evaluator';
import { FileEdit } from '../syntax/file-edit';
import type { Item } from '../syntax/list-property';
import { arrayOf, itemsOf } from '../syntax/lists';
import type { Value } from '../syntax/modules';
import { findAll, Sources } from '../syntax/sources';
import { segmentsOf } from './route-tree';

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

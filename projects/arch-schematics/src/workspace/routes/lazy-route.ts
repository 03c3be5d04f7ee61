import { strings } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { askForEdit } from '../manual-step';
import type { Project } from '../project';
import type { Item } from '../syntax/list-property';
import { relativeImport } from '../syntax/sources';
import { readJson } from '../workspace-file';
import { segmentsOf } from './route-tree';

export interface LazyRoute {
  /** Relative to the parent: `products`. */
  readonly path: string;
  /** The file that exports the child routes. */
  readonly file: string;
  /** The export's name, unless it is the default one. */
  readonly exportName?: string;
  /** The value of `--parent`. */
  readonly parent?: string;
}

/** The route's code. `specifier` replaces the relative path to its file. */
export function routeCode({ path, file, exportName }: LazyRoute, specifier?: string): Item {
  return (to) => {
    const pick = exportName ? `.then((m) => m.${exportName})` : '';
    const load = `import(${to.string(specifier ?? relativeImport(to.path, file))})${pick}`;
    return `{\n\tpath: ${to.string(segmentsOf(path).join('/'))},\n\tloadChildren: () => ${load},\n}`;
  };
}

/** Prints the route for the user to add, written for the file at `near`. */
export function askForRoute(
  project: Project,
  route: LazyRoute,
  cause: string,
  near = `${project.codeRoot}/app.routes.ts`,
): void {
  const list =
    route.parent === undefined ? "the app's routes" : `the children of "${route.parent}"`;
  const instruction = `Add this to ${list}, before any "**" route`;
  if (!project.isLibrary) {
    const base = `the import is relative to ${posix.dirname(near).slice(1)}`;
    return askForEdit(
      project,
      `${cause} ${instruction} (${base}):`,
      near,
      (to) => `${routeCode(route)(to)},`,
    );
  }

  const { tree, root, sourceRoot } = project;
  const entryFile = readJson<{ lib?: { entryFile?: string } }>(tree, `${root}/ng-package.json`)?.lib
    ?.entryFile;
  const entry = entryFile ? posix.join(root, entryFile) : `${sourceRoot}/public-api.ts`;
  const exportName = route.exportName ?? strings.camelize(posix.basename(route.file, '.ts'));
  const exported = route.exportName ?? `default as ${exportName}`;
  askForEdit(
    project,
    `${cause} Add this to ${entry.slice(1)}:`,
    entry,
    (to) => `export { ${exported} } from ${to.string(relativeImport(entry, route.file))};`,
  );
  const name = readJson<{ name?: string }>(tree, `${root}/package.json`)?.name ?? project.name;
  askForEdit(
    project,
    `${instruction}:`,
    near,
    (to) => `${routeCode({ ...route, exportName }, name)(to)},`,
  );
}

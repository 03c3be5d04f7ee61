import { strings } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { askForEdit } from '../manual-step';
import { appsAmong, type Project, projectsBeside } from '../project';
import type { Item } from '../syntax/list-property';
import { relativeImport, Sources } from '../syntax/sources';
import { aliases } from '../syntax/specifier';
import { readJson } from '../workspace-file';
import type { NewGuard } from './guard-flag';
import type { Guard } from './guards';
import { openRouter } from './router';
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
  /** The value of `--guard`. */
  readonly guard?: string;
  /** Whether no `--route` was given, so that a route that exists keeps its path. */
  readonly isDefaultPath?: boolean;
  /** Whether its file did not exist before this run. */
  readonly isNew?: boolean;
  /** The route whose layout and guards it shares, unless flags say otherwise. */
  readonly beside?: Beside;
  /** Whether the routes file is of a resource that is nested in this one, and so moves with it. */
  readonly leads?: (file: string) => boolean;
  /** Whether a routes file is a feature's. A new route goes where the features are. */
  readonly isFeature?: (file: string) => boolean;
  /** The command that runs the generator again, with these flags too. */
  readonly rerun?: (flags: { parent?: string; guard?: string }) => string;
}

interface Beside {
  /** The file that the other route loads. */
  readonly file: string;
  /** What the default path adds to that of the other route. */
  readonly rest?: readonly string[];
  /** The guards that the other route had, if it has just been changed. */
  readonly formerGuards?: readonly Guard[];
}

/** The route's code. `specifier` replaces the relative path to its file. */
export function routeCode(
  { path, file, exportName }: LazyRoute,
  guards: readonly NewGuard[] = [],
  specifier?: string,
): Item {
  return (to) => {
    const pick = exportName ? `.then((m) => m.${exportName})` : '';
    const load = `import(${to.string(specifier ?? relativeImport(to.path, file))})${pick}`;
    const lists = [...new Set(guards.map(({ key }) => key))].map((key) => {
      const items = guards.filter((guard) => guard.key === key).map(({ item }) => item(to));
      return `${key}: [${items.join(', ').replaceAll('\n', '\n\t')}]`;
    });
    const properties = [
      `path: ${to.string(segmentsOf(path).join('/'))}`,
      ...lists,
      `loadChildren: () => ${load}`,
    ];
    return `{\n${properties.map((property) => `\t${property},\n`).join('')}}`;
  };
}

/** Prints the route for the user to add, written for the file at `near`. */
export function askForRoute(
  project: Project,
  route: LazyRoute,
  guards: readonly NewGuard[],
  cause: string,
  near = `${project.codeRoot}/app.routes.ts`,
): void {
  const list =
    route.parent === undefined ? "the app's routes" : `the children of "${route.parent}"`;
  const instead = route.isNew ? '' : ', in place of any route that loads the same file';
  const instruction = `Add this to ${list}, before any "**" route${instead}`;
  if (!project.isLibrary) {
    const base = `the import is relative to ${posix.dirname(near).slice(1)}`;
    const item = routeCode(route, guards);
    return askForEdit(project, `${cause} ${instruction} (${base}):`, near, (to) => `${item(to)},`);
  }

  const { entry, specifier } = entryPointOf(project);
  const exportName = route.exportName ?? strings.camelize(posix.basename(route.file, '.ts'));
  const exported = route.exportName ?? `default as ${exportName}`;
  askForEdit(
    project,
    `${cause} Add this to ${entry.slice(1)}:`,
    entry,
    (to) => `export { ${exported} } from ${to.string(relativeImport(entry, route.file))};`,
  );
  const apps = appsAmong(projectsBeside(project));
  const router = apps.length === 1 ? openRouter(apps[0]) : '';
  const file = typeof router === 'string' ? undefined : router.root.array?.getSourceFile().fileName;
  askForEdit(
    project,
    `${instruction}${file ? ` (${file.slice(1)})` : ''}:`,
    file ?? `${(apps.at(0) ?? project).codeRoot}/app.routes.ts`,
    (to) => `${routeCode({ ...route, exportName }, guards, specifier)(to)},`,
  );
}

/** The file that holds a library's exports, and the name by which an app imports it. */
function entryPointOf(project: Project): { entry: string; specifier: string } {
  const { tree, root, sourceRoot, isNx } = project;
  const own = aliases(new Sources(project))
    .filter(({ file }) => file.fileName.startsWith(`${root}/`))
    .sort((a, b) => a.alias.length - b.alias.length)
    .at(0);
  const entryFile = readJson<{ lib?: { entryFile?: string } }>(tree, `${root}/ng-package.json`)?.lib
    ?.entryFile;
  const usual = own?.file.fileName ?? `${sourceRoot}/${isNx ? 'index' : 'public-api'}.ts`;
  const name = readJson<{ name?: string }>(tree, `${root}/package.json`)?.name;
  return {
    entry: entryFile ? posix.join(root, entryFile) : usual,
    specifier: own?.alias ?? name ?? project.name,
  };
}

import type { Tree } from '@angular-devkit/schematics';
import { existsSync } from 'node:fs';
import { dirname, join, posix, relative, sep } from 'node:path';
import { schematicDefaults } from '../workspace/schematic-defaults';
import { readWorkspace, type Settings, type WorkspaceConfig } from '../workspace/workspace-file';
import { CommandError } from './failure';

/** The nearest folder with an angular.json or an nx.json, from the working directory upwards. */
export function findRoot(folder = process.cwd()): string {
  if (['angular.json', '.angular.json', 'nx.json'].some((name) => existsSync(join(folder, name)))) {
    return folder;
  }
  if (dirname(folder) !== folder) return findRoot(dirname(folder));
  throw new CommandError(
    'refused',
    `No angular.json was found in ${process.cwd()} or above it. Run this in an Angular CLI or Nx workspace.`,
  );
}

/** Adds what `ng generate` would: angular.json's defaults, and the place that it is run from. */
export function withWorkspaceDefaults(
  tree: Tree,
  root: string,
  schematic: string,
  given: Settings,
): Settings {
  const workspace = readWorkspace(tree);
  const path = relative(root, process.cwd()).replaceAll(sep, '/');
  const here = projectAt(workspace, path);
  const project = typeof given['project'] === 'string' ? given['project'] : here;
  const defaults = schematicDefaults(workspace, project, schematic);
  return { project: here, path: path || undefined, ...defaults, ...given };
}

/** The project with the deepest root around `path`, unless two of those around it share a root. */
function projectAt({ projects = {} }: WorkspaceConfig, path: string): string | undefined {
  const asFolder = (folder: string): string => posix.join('/', folder, '/');
  const around = Object.entries(projects)
    .map(([name, { root = '' }]) => ({ name, root: asFolder(root) }))
    .filter(({ root }) => asFolder(path).startsWith(root))
    .sort((a, b) => b.root.length - a.root.length);
  const isAmbiguous = new Set(around.map(({ root }) => root)).size < around.length;
  return isAmbiguous ? undefined : around.at(0)?.name;
}

import type { Tree } from '@angular-devkit/schematics';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The folder on disk that the tree stands for, looked for from the working directory upwards. */
export function workspaceRoot(tree: Tree, folder = process.cwd()): string | undefined {
  const isRoot = ['angular.json', '.angular.json', 'nx.json'].some(
    (name) =>
      existsSync(join(folder, name)) && tree.read(name)?.equals(readFileSync(join(folder, name))),
  );
  if (isRoot) return folder;
  return dirname(folder) === folder ? undefined : workspaceRoot(tree, dirname(folder));
}

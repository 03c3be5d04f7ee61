import type { DirEntry, Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';

/** Nx answers a read of `angular.json` with one that it makes up, but does not list that file. */
export function isNx(tree: Tree): boolean {
  const files: readonly string[] = tree.root.subfiles;
  return files.includes('nx.json') && !files.includes('angular.json');
}

/** The path of each `project.json`, for a run outside Nx, which would otherwise name them. */
export function nxProjectFiles(folder: DirEntry): string[] {
  const files: readonly string[] = folder.subfiles;
  const isProject = files.includes('project.json');
  const skipped = isProject
    ? /^(\.|(node_modules|dist|tmp|coverage|src|public)$)/
    : /^(\.|(node_modules|dist|tmp|coverage)$)/;
  return [
    ...(isProject ? [posix.join(folder.path, 'project.json')] : []),
    ...folder.subdirs
      .filter((name) => !skipped.test(name))
      .flatMap((name) => nxProjectFiles(folder.dir(name))),
  ];
}

/** Fills in the tokens that Nx allows in a target's options. */
export function withNxTokens<Value>(value: Value, name: string, root: string): Value {
  const inJson = (text: string): string => JSON.stringify(text).slice(1, -1);
  const text = JSON.stringify(value)
    .replace(/\{workspaceRoot\}\/?/g, '')
    .replaceAll('{projectRoot}', () => inJson(root || '.'))
    .replaceAll('{projectName}', () => inJson(name));
  return JSON.parse(text) as Value;
}

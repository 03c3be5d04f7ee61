import type { DirEntry } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import type { Project } from './project';

/**
 * The project's source files that mention `name`, in rings: those under `folder`, then the others
 * under its parent, and so on. A name that is declared nearby is found without reading the rest.
 */
export function* filesMentioning(
  { tree, sourceRoot }: Project,
  folder: string,
  name: string,
  kinds = /(?<!\.spec|\.test|\.d)\.ts$/,
): Generator<string[]> {
  const under = (entry: DirEntry, searched: string | undefined): string[] => [
    ...entry.subfiles
      .filter((file) => kinds.test(file))
      .map((file) => posix.join(entry.path, file))
      .filter((path) => tree.read(path)?.includes(name)),
    ...entry.subdirs
      .filter((child) => child !== searched && !/^(node_modules$|\.)/.test(child))
      .flatMap((child) => under(entry.dir(child), undefined)),
  ];
  let searched: string | undefined;
  for (let ring = folder; ; ring = posix.dirname(ring)) {
    yield under(tree.getDir(ring), searched);
    if (`${sourceRoot}/`.startsWith(posix.join(ring, '/'))) return;
    searched = posix.basename(ring);
  }
}

/** Files whose names fit, level by level. It stops after 100 folders, so a large app costs no more. */
export function* shallowFiles(
  { tree, sourceRoot }: Project,
  names: RegExp,
  skipped: RegExp,
): Generator<string> {
  const folders = [tree.getDir(sourceRoot)];
  for (let next = 0; next < Math.min(folders.length, 100); next++) {
    const folder = folders[next];
    yield* folder.subfiles
      .filter((name) => names.test(name))
      .map((name) => posix.join(folder.path, name));
    const inner = folder.subdirs.filter((name) => name !== 'node_modules' && !skipped.test(name));
    folders.push(...inner.map((name) => folder.dir(name)));
  }
}

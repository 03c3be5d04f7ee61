import type { DirEntry } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { parseName } from '../../../../naming';
import type { Project } from '../../../../workspace';
import { recordPath } from '../../saved/saved-spec';

/** Where a feature of this name goes. `home` is the folder of the features. */
export function folderOf(home: string, featureName: string): string {
  const { folders, name } = parseName(featureName);
  return posix.join(home, ...folders, name);
}

/** The folder of the features, as seen from where the one of this name is now. */
export function homeOf(folder: string, featureName: string): string {
  const own = folderOf('/', featureName);
  return folder.endsWith(own) ? folder.slice(0, -own.length) || '/' : posix.dirname(folder);
}

/** A feature has a saved spec or, if it is from before those, a repository that is called after it. */
export function isFeatureFolder({ tree }: Project, folder: string): boolean {
  const repository = `${folder}/domain/${posix.basename(folder)}`;
  return [recordPath(folder), `${repository}-repository.ts`, `${repository}.repository.ts`].some(
    (path) => tree.exists(path),
  );
}

/** Every feature of the project. It lists all folders, so look in the usual place first. */
export function featureFolders(project: Project): string[] {
  const under = (entry: DirEntry): string[] => [
    ...(isFeatureFolder(project, entry.path) ? [entry.path] : []),
    ...entry.subdirs
      .filter((name) => !/^(node_modules$|\.)/.test(name))
      .flatMap((name) => under(entry.dir(name))),
  ];
  return under(project.tree.getDir(project.sourceRoot));
}

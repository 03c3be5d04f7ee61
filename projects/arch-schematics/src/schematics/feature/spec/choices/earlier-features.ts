import { posix } from 'node:path';
import type { Project } from '../../../../workspace';
import { oncePerRun } from '../../../../workspace/once-per-run';
import { projectsBeside } from '../../../../workspace/project';
import { shallowFiles } from '../../../../workspace/search';
import type { Settings } from '../../../../workspace/workspace-file';
import { isFeatureFolder } from '../related/feature-folders';
import { recordPath } from '../../saved/saved-spec';

export interface EarlierFeature {
  readonly folder: string;
  /** What it was generated from. A feature of release 0.1.0 has no record of that. */
  readonly settings: Settings;
}

/** The features with pages in this project or, while it has none, in the first other that has. */
export const earlierFeatures = oncePerRun(findEarlierFeatures);

function findEarlierFeatures(project: Project, home: string): EarlierFeature[] {
  const inHome = project.tree.getDir(home).subdirs.map((name) => posix.join(home, name));
  const own = featuresOf(project, inHome);
  if (own.length > 0) return own;
  for (const other of projectsBeside(project)) {
    const theirs = other.name === project.name ? [] : featuresOf(other, []);
    if (theirs.length > 0) return theirs;
  }
  return [];
}

/** The feature in `folder`, if there is one and it has pages. */
export function featureIn(project: Project, folder: string): EarlierFeature | undefined {
  const hasPages = project.tree.exists(`${folder}/${posix.basename(folder)}.routes.ts`);
  if (!hasPages || !isFeatureFolder(project, folder)) return undefined;
  return { folder, settings: recordedIn(project, folder) };
}

function featuresOf(project: Project, likely: readonly string[]): EarlierFeature[] {
  const routes = shallowFiles(project, /\.routes\.ts$/, /^(domain|data|presentation|testing)$/);
  const folders = new Set([...likely, ...[...routes].map((path) => posix.dirname(path))]);
  return [...folders].flatMap((folder) => featureIn(project, folder) ?? []);
}

/** Another feature's broken record is no reason to refuse this one. */
function recordedIn({ tree }: Project, folder: string): Settings {
  try {
    return { ...(tree.readJson(recordPath(folder)) as { spec?: Settings }).spec };
  } catch {
    return {};
  }
}

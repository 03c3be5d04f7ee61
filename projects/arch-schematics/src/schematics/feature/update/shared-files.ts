import { posix } from 'node:path';
import type { SourceFile } from '../../../code';
import type { Project } from '../../../workspace';
import { frameOf, uiOf } from '../files/kits';
import type { FeaturePlan } from '../files/plan/plan-feature';
import { findStylesheet } from '../join/app-stylesheet';
import { ownerOf } from '../saved/feature-base';
import { releasedShared } from '../saved/released-texts';
import { readShared, sharedKey, stylesheetKey } from '../saved/shared-base';
import { findMoves } from './moved-files';
import { FileUpdater } from './update-file';

/** A file that the app has once, such as the stylesheet or the page driver. */
export interface SharedFile {
  /** Its name in the project's base. */
  readonly key: string;
  readonly path: string;
  /** As it was written. */
  readonly base: string;
  /** As it would be written today. */
  readonly next: string;
}

/** The shared files that a plan needs and the app has. `files` are the plan's, fitted. */
export async function openSharedFiles(
  project: Project,
  plan: FeaturePlan,
  files: readonly SourceFile[],
): Promise<SharedFile[]> {
  const kits = plan.layers.includes('presentation') ? [uiOf(plan.model), frameOf(plan.model)] : [];
  const sheets = kits.flatMap(({ stylesheet }) => stylesheet ?? []);
  const found = [
    ...files
      .filter((file) => ownerOf(plan, file.path) === 'app' && isInApp(project, file))
      .map(({ path, content }) => ({ key: sharedKey(project, path), path, next: content })),
    ...sheets.flatMap((sheet) => {
      const path = findStylesheet(project, sheet);
      return path ? { key: stylesheetKey(sheet.name), path, next: sheet.content } : [];
    }),
  ];
  const stored = found.length > 0 ? readShared(project) : {};
  const opened: SharedFile[] = [];
  for (const file of found) {
    opened.push({ ...file, base: stored[file.key] ?? (await unrecordedBase(project, file)) });
  }
  return opened;
}

/** In its place, or moved to where the update will follow it. */
function isInApp(project: Project, { path, content }: SourceFile): boolean {
  if (project.tree.exists(path)) return true;
  const { paths, guessed } = findMoves(project, posix.dirname(path), new Map([[path, content]]));
  return paths.has(path) && !guessed.size;
}

/** A file without a base is from release 0.2.0, unless it is today's or that had no such file. */
async function unrecordedBase(
  project: Project,
  { key, path, next }: Omit<SharedFile, 'base'>,
): Promise<string> {
  if (await new FileUpdater(project).isUnedited(path, next)) return next;
  return (await releasedShared(project)).get(key) ?? next;
}

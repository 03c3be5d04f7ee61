import { formatterFor } from '../../../code/format';
import { markLaidOut } from '../../../host/tidy-edits';
import { type Project, readConventions, readText } from '../../../workspace';
import { editText } from '../../../workspace/text-file';
import { ownerOf } from '../saved/feature-base';
import { saveShared, sharedKey } from '../saved/shared-base';
import { mendComponents } from './component-imports';
import type { Followed } from './follow-edits';
import { noteLeftovers } from './leftovers';
import { isSpec } from './moved-files';
import type { CodePlan } from './plan-code';
import type { Update } from './plan-update';
import { renameInCode, subjectChanges } from './rename-in-code';
import { FileUpdater } from './update-file';

/** A line of one of the user's files that the update changes too. */
export interface Conflict {
  readonly path: string;
  readonly line: number;
  /** The file gets today's templates, though only an update was asked for. */
  readonly needsUpgrade?: boolean;
}

/** Changes a feature's files in the tree, with markers at the conflicts, and gives those. */
export async function updateCode(
  project: Project,
  update: Update,
  plan: CodePlan,
  followed: Followed,
): Promise<Conflict[]> {
  const { tree, logger } = project;
  const format = formatterFor(project, readConventions(project).lineEnding);
  const { files } = plan;
  const { to, moves } = followed;
  const { subjects, ...changes } = subjectChanges(update, plan.subjects);
  const updater = new FileUpdater(project, changes);
  const from = await renameInCode(project, update, followed);
  const conflicts: Conflict[] = [];
  const outsideLayers = new Set(
    files
      .filter(({ path, onlyIfMissing }) => onlyIfMissing && ownerOf(update.after, path) === 'own')
      .map(({ path }) => path),
  );

  for (const [path, content] of to) {
    const old = from.get(path);
    if (old === content) continue;
    if (!tree.exists(path)) {
      if (old === undefined) tree.create(path, await format(path, content));
      else noteMissing(project, path);
    } else if (outsideLayers.has(path) && old === undefined) {
      continue;
    } else if (outsideLayers.has(path) && !(await updater.isUnedited(path, old ?? ''))) {
      logger.warn(`${path.slice(1)} is not in the feature's "layers", so change it yourself.`);
    } else {
      const merged = await updater.update(path, old ?? '', content, subjects);
      editText(tree, path, [{ start: 0, end: readText(tree, path).length, text: merged.text }]);
      markLaidOut(tree, path);
      conflicts.push(...merged.conflicts.map((line) => ({ path, line })));
    }
  }
  for (const [path, content] of from) {
    if (!tree.exists(path) || to.has(path)) continue;
    if (!moves.guessed.has(path) && (await updater.isUnedited(path, content))) tree.delete(path);
    else logger.warn(`${path.slice(1)} is no longer needed. You have edited it, so it was kept.`);
  }
  for (const { path, content } of files) {
    const owner = ownerOf(update.after, path);
    if (owner === 'own' || tree.exists(path) || moves.paths.has(path)) continue;
    tree.create(path, await format(path, content));
    if (owner === 'app') saveShared(project, [[sharedKey(project, path), content]]);
  }
  await mendComponents(
    project,
    update,
    followed,
    conflicts.map(({ path }) => path),
  );
  noteLeftovers(project, update, to);
  return conflicts;
}

/** Nothing else rests on a spec. */
function noteMissing({ logger }: Project, path: string): void {
  const note = `${path.slice(1)} would have changed, and stays deleted.`;
  if (isSpec(path)) logger.info(note);
  else logger.warn(`${note} If its code is elsewhere now, make the change there yourself.`);
}

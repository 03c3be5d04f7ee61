import { fitFiles, type SourceFile } from '../../../code';
import { formatterFor } from '../../../code/format';
import type { Subjects } from '../../../code/merge/likeness';
import { type Project, readConventions, readText } from '../../../workspace';
import { editText } from '../../../workspace/text-file';
import { noteLeftovers } from './leftovers';
import type { Update } from './plan-update';
import { FileUpdater } from './update-file';

/** A line of one of the user's files that the update changes too. */
export interface Conflict {
  readonly path: string;
  readonly line: number;
}

/** Changes a feature's files in the tree, with markers at the conflicts, and gives those. */
export async function updateCode(project: Project, update: Update): Promise<Conflict[]> {
  const { tree, logger } = project;
  const { folder } = update.feature;
  const isOwn = ({ path }: SourceFile): boolean =>
    path.startsWith(`${folder}/`) &&
    !update.after.model.targets.some(
      (target) =>
        !target.isSelf &&
        target.folder.startsWith(`${folder}/`) &&
        path.startsWith(`${target.folder}/`),
    );
  const before = (await fitFiles(project, update.before.files)).filter(isOwn);
  const after = await fitFiles(project, update.after.files);
  const earlier = new Map(before.map((file) => [file.path, file]));
  const format = formatterFor(project, readConventions(project).lineEnding);
  const updater = new FileUpdater(project);
  const subjects = subjectsOf(update);
  const conflicts: Conflict[] = [];

  for (const file of after) {
    const { path, content } = file;
    const old = earlier.get(path);
    if (old?.content === content) continue;
    if (!tree.exists(path)) {
      if (old) logger.info(`${path.slice(1)} would have changed, and stays deleted.`);
      else tree.create(path, await format(path, content));
    } else if (!old && (file.onlyIfMissing || !isOwn(file))) {
      continue;
    } else if (old && file.onlyIfMissing && !(await updater.isUnedited(path, old.content))) {
      logger.warn(`${path.slice(1)} is not in the feature's "layers", so change it yourself.`);
    } else {
      const merged = await updater.update(path, old?.content ?? '', content, subjects);
      editText(tree, path, [{ start: 0, end: readText(tree, path).length, text: merged.text }]);
      conflicts.push(...merged.conflicts.map((line) => ({ path, line })));
    }
  }
  for (const { path, content } of before) {
    if (!tree.exists(path) || after.some((file) => file.path === path)) continue;
    if (await updater.isUnedited(path, content)) tree.delete(path);
    else logger.warn(`${path.slice(1)} is no longer needed. You have edited it, so it was kept.`);
  }
  if (conflicts.length === 0) noteLeftovers(project, update, after);
  return conflicts;
}

/** Code speaks of a field by its name, and a page by its label. */
function subjectsOf({ before, after }: Update): Subjects {
  const fields = [before, after].flatMap(({ model }) =>
    model.fields.filter((field) => field !== model.id),
  );
  return new Map([
    ...fields.map(({ label, name }) => [label, name] as const),
    ...fields.map(({ name }) => [name, name] as const),
  ]);
}

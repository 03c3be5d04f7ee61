import { newlyUnresolved } from '../../../code/merge/names/unresolved';
import type { Project } from '../../../workspace';
import { compileMerged } from './compile-merged';
import { type Followed, readCode } from './follow-edits';

const shownProblems = 20;

/**
 * Warns of each place where merged code does not compile, since no merge can know all that an edit
 * relies on. Without the workspace's compiler, it finds only names that nothing declares.
 */
export async function checkMerged(project: Project, features: readonly Followed[]): Promise<void> {
  const edited = features.flatMap(({ folder, yours, to }) =>
    yours ? { yours, to, merged: readCode(project, folder, to) } : [],
  );
  const scripts = edited.flatMap(({ merged }) =>
    [...merged.keys()].filter((path) => path.endsWith('.ts')),
  );
  if (scripts.length === 0) return;
  const problems =
    (await compileMerged(project, [...new Set(scripts)])) ??
    edited
      .flatMap(({ merged, yours, to }) => newlyUnresolved(merged, [yours, to]))
      .map(({ path, line, name }) => `${path.slice(1)}:${line}: ${name} is not declared.`);
  if (problems.length === 0) return;
  const more =
    problems.length > shownProblems ? [`and ${problems.length - shownProblems} more`] : [];
  const lines = [...problems.slice(0, shownProblems), ...more];
  project.logger.warn(
    `The update and your edits do not compile together:\n  ${lines.join('\n  ')}`,
  );
}

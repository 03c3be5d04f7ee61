import { lineAt } from '../../../code/merge/merge-lines';
import type { Texts } from '../../../code/merge/names/codebase';
import { followNames, hasSameWords } from '../../../code/merge/names/follow-names';
import { type Project, readText } from '../../../workspace';
import { withMovedExports } from './moved-exports';
import { codeUnder, exportsOf, findMoves, type Moves, withMoves } from './moved-files';
import type { CodePlan } from './plan-code';

/** The two generated versions of a feature, with the user's paths and names. */
export interface Followed {
  readonly folder: string;
  readonly from: Texts;
  readonly to: Texts;
  readonly moves: Moves;
  /** The user's scripts and templates before the merge. Nothing if all are as they were generated. */
  readonly yours?: Texts;
}

/** Restates what the generator wrote and would write in the user's terms, and changes no file. */
export function followEdits(project: Project, folder: string, plan: CodePlan): Followed {
  const { logger } = project;
  const moves = findMoves(project, folder, plan.from);
  const [base, next] = [plan.from, plan.to].map((texts) => withMoves(texts, moves));
  const yours = readCode(project, folder, base);
  const named = followNames({ base, yours, next });
  const isComing = (path: string, name: string): boolean => {
    const [before, after] = [named.base, named.next].map((texts) =>
      exportsOf(texts.get(path) ?? '').includes(name),
    );
    const isWritten =
      !plan.from.has(path) &&
      plan.files.some((file) => file.path === path) &&
      !project.tree.exists(path);
    return (after && !before) || isWritten;
  };
  const [from, to] = [named.base, named.next].map((texts) =>
    withMovedExports(project, folder, texts, isComing),
  );

  const changing = [...to.keys()].filter((path) => from.get(path) !== to.get(path));
  const countOf = (name: string, texts: Texts): number =>
    changing
      .flatMap((path) => texts.get(path)?.match(/[#\w$]+/g) ?? [])
      .filter((word) => word === name).length;
  const followed = [
    ...[...moves.paths]
      .filter(([, now]) => changing.includes(now))
      .map((paths) => paths.map((path) => path.slice(1))),
    ...named.followed.filter(([, now]) => countOf(now, from) !== countOf(now, to)),
  ].map((pair) => pair.join(' → '));
  if (followed.length > 0) {
    logger.info(
      `The update follows what you have moved or renamed:\n  ${[...new Set(followed)].join('\n  ')}`,
    );
  }
  for (const { path, start, name } of named.clashes) {
    if (!changing.includes(path)) continue;
    logger.warn(
      `${path.slice(1)}:${lineAt(yours.get(path) ?? '', start)}: The new code uses the name "${name}" for something else. Check each use of it.`,
    );
  }
  const isEdited =
    moves.paths.size + moves.inlined.size > 0 ||
    [...new Set([...yours.keys(), ...base.keys()])].some(
      (path) => isCode(path) && !hasSameWords(base.get(path), yours.get(path)),
    );
  return { folder, from, to, moves, yours: isEdited ? yours : undefined };
}

/** The scripts and templates in a feature's folder, and those of `planned` that lie elsewhere. */
export function readCode(project: Project, folder: string, planned: Texts): Texts {
  const { tree } = project;
  const paths = [...codeUnder(project, folder), ...planned.keys()].filter(
    (path) => isCode(path) && tree.exists(path),
  );
  return new Map(paths.map((path) => [path, readText(tree, path)]));
}

function isCode(path: string): boolean {
  return /\.(ts|html)$/.test(path);
}

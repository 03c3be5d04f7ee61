import type { SubjectChanges, Subjects } from '../../../code/merge/likeness';
import type { Texts } from '../../../code/merge/names/codebase';
import type { Project } from '../../../workspace';
import { fieldRenamer } from './field-renamer';
import type { Followed } from './follow-edits';
import type { Update } from './plan-update';
import { removedFields } from './spec-changes';
import { FileUpdater } from './update-file';

/** Tells the merge which fields go, and that a renamed one is the same subject as before. */
export function subjectChanges(
  { before, after, renames }: Update,
  subjects: Subjects,
): SubjectChanges & { readonly subjects: Subjects } {
  const phrasesOf = ({ model }: Update['after'], name: string): string[] => {
    const label = model.fields.find((field) => field.name === name)?.label ?? name;
    return [name, label, label.toLowerCase()];
  };
  const renamed = new Map(
    [...(renames ?? [])].flatMap(([old, now]) =>
      [...phrasesOf(before, old), ...phrasesOf(after, now)].map((phrase) => [phrase, now] as const),
    ),
  );
  return {
    subjects: new Map([...subjects, ...renamed]),
    removed: removedFields(before.spec, after.spec).filter((name) => !renames?.has(name)),
    renamed,
  };
}

/** Renames fields in the user's files, and gives the base with the same done to it. */
export async function renameInCode(
  project: Project,
  { renames }: Update,
  { from, to, yours }: Followed,
): Promise<Texts> {
  if (!renames?.size || !yours) return from;
  const renamerOf = fieldRenamer(renames, from, to);
  const updater = new FileUpdater(project);
  const base = new Map(from);
  for (const [path, text] of yours) {
    const rename = renamerOf(path, text);
    const written = from.get(path);
    await updater.rewrite(path, rename(text));
    if (written !== undefined) base.set(path, rename(written));
  }
  return base;
}

import type { SubjectChanges, Subjects } from '../../../code/merge/likeness';
import type { Texts } from '../../../code/merge/names/codebase';
import { singular, wordsOf } from '../../../naming/words';
import type { Project } from '../../../workspace';
import type { Followed } from './follow-edits';
import type { Update } from './plan-update';
import type { Renames } from './rename-fields';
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
  const rename = fieldRenamer(renames, from, to);
  const updater = new FileUpdater(project);
  for (const [path, text] of yours) await updater.rewrite(path, rename(text));
  return new Map([...from].map(([path, text]) => [path, yours.has(path) ? rename(text) : text]));
}

/**
 * Renames fields in code where that is certain: in the names that the generator derives from them,
 * and as a property of what the generated code reads them from. The merge does the rest.
 */
function fieldRenamer(renames: Renames, from: Texts, to: Texts): (text: string) => string {
  const tokens = /(?<=([\w$]+)[!?]?\.|(formControlName="))[\w$]+|[\w$]+/g;
  const [before, after] = [from, to].map(
    (texts) =>
      new Set(
        [...[...texts.values()].join('\n').matchAll(tokens)].flatMap(([name, receiver]) => [
          name,
          `${receiver}.${name}`,
        ]),
      ),
  );
  const added = [...after].filter((name) => !before.has(name) && !name.includes('.'));
  const stemOf = (name: string): string => ` ${wordsOf(name).map(singular).join(' ')} `;
  const derived = new Map<string, string>();
  for (const name of before) {
    if (after.has(name) || name.includes('.') || renames.has(name)) continue;
    const stems = [...renames].map(([old, now]) => stemOf(name).replace(stemOf(old), stemOf(now)));
    const found = added.find(
      (each) => stems.includes(stemOf(each)) && caseOf(each) === caseOf(name),
    );
    // A single word may be prose.
    if (found && wordsOf(name).length > 1) derived.set(name, found);
  }
  return (text) =>
    text.replace(tokens, (name, receiver?: string, control?: string) => {
      const now = renames.get(name);
      if (now === undefined) return derived.get(name) ?? name;
      if (control) return now;
      const isRead =
        receiver &&
        [
          before.has(`${receiver}.${name}`),
          after.has(`${receiver}.${now}`),
          !after.has(`${receiver}.${name}`),
        ].every(Boolean);
      return isRead ? now : name;
    });
}

function caseOf(name: string): string {
  return name === name.toUpperCase() ? 'constant' : /^[A-Z]/.test(name) ? 'type' : 'value';
}

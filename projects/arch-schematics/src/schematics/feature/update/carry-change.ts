import { formatterFor } from '../../../code/format';
import type { Subjects } from '../../../code/merge/likeness';
import { mergeCode } from '../../../code/merge/merge-code';
import type { Project } from '../../../workspace';
import type { Texts } from '../saved/feature-base';
import { differingFiles } from './drift';
import { dependenciesIn } from './linked-files';

/** A change of the spec, which only today's templates can show, and the code that it is meant for. */
export interface SpecChange {
  /** As it was written, by the templates of that day. */
  readonly base: Texts;
  /** The old spec by today's templates. */
  readonly old: Texts;
  /** The new spec by today's templates. */
  readonly next: Texts;
  readonly subjects: Subjects;
}

export interface Carried {
  /** The base with the change. */
  readonly texts: Texts;
  /** The files that cannot take it as they are, and that `texts` has unchanged. */
  readonly unfit: readonly string[];
  /** The files in which today's templates differ from the base. */
  readonly drifted: readonly string[];
}

/** Makes in the base what the spec has changed, and nothing that the templates have. */
export async function carryChange(project: Project, change: SpecChange): Promise<Carried> {
  const { base, old, next } = change;
  const drifted = await differingFiles(project, base, old);
  if (drifted.length === 0) return { texts: next, unfit: [], drifted };

  const dependenciesOf = dependenciesIn(next);
  const newWords = wordsOnlyIn([...old.values()].join('\n'), [...base.values()].join('\n'));
  const texts = new Map(base);
  const unfit: string[] = [];
  for (const path of new Set([...old.keys(), ...next.keys()])) {
    const [written, before, after] = [base.get(path), old.get(path), next.get(path)];
    if (before === after) continue;
    if (after === undefined) {
      if (written === undefined) unfit.push(path);
      texts.delete(path);
      continue;
    }
    const text = drifted.includes(path) ? await merged(project, path, change) : after;
    const unknown = new Set([...newWords, ...wordsOnlyIn(before ?? '', written ?? '')]);
    const fits =
      text !== undefined &&
      !wordsOnlyIn(withoutValues(text), written ?? '').some(
        (word) => unknown.has(word) && !change.subjects.has(word),
      ) &&
      // A new file is all of today's templates, and expects the same of those that it uses.
      (written !== undefined || !drifted.some((each) => dependenciesOf(path).has(each)));
    if (fits) texts.set(path, text);
    else unfit.push(path);
  }
  return { texts, unfit, drifted };
}

/**
 * The files that get today's templates: those that are unfit, and the drifted ones that use them
 * or that they use. A shared file serves features of every age, so it draws in no other.
 */
export function filesToRenew(
  { base, next }: SpecChange,
  { unfit, drifted }: Carried,
  shared: readonly string[],
): string[] {
  const dependenciesOf = dependenciesIn(base, next);
  const renewed = new Set(unfit);
  for (const path of renewed) {
    if (shared.includes(path)) continue;
    const used = dependenciesOf(path);
    for (const other of drifted) {
      if (used.has(other) || dependenciesOf(other).has(path)) renewed.add(other);
    }
  }
  return [...renewed];
}

async function merged(
  project: Project,
  path: string,
  { base, old, next, subjects }: SpecChange,
): Promise<string | undefined> {
  const format = formatterFor(project, '\n', { now: true });
  const versions: string[] = [];
  for (const text of [old.get(path), base.get(path), next.get(path)]) {
    if (text === undefined) return undefined;
    versions.push(await format(path, withoutNewViews(text, base.get(path)), { endOfLine: 'lf' }));
  }
  const [from, yours, to] = versions;
  const result = mergeCode(path, { base: from, yours, next: to }, subjects);
  return result.conflicts.length === 0 ? result.yours : undefined;
}

/** An older form works without conflict views, so a new field need not bring one, and all that it needs. */
function withoutNewViews(text: string, written = ''): string {
  return written.includes('<arch-conflict')
    ? text
    : text.replace(/\s*<arch-conflict\s(?:"[^"]*"|[^">])*>/g, '');
}

/** A value such as an enum's needs no declaration, though newer code may have a word like it. */
function withoutValues(text: string): string {
  return text.replace(/'[a-z][\w-]*'/g, "''");
}

/** Names and members, such as `vm` and `vm.save`. Where older code lacks one, it cannot be used. */
function wordsOnlyIn(text: string, other: string): string[] {
  const wordsOf = (source: string): Set<string> => {
    const code = source.replace(/\/\*[^]*?\*\/|<!--[^]*?-->|(?<=^|\s)\/\/.*/g, '');
    const members = [...code.matchAll(/(?<![\w$])([\w$]+)\s*\??\.(?=([\w$]+))/g)];
    return new Set([
      ...(code.match(/[A-Za-z_$][\w$-]*/g) ?? []),
      ...members.map(([, owner, member]) => `${owner}.${member}`),
    ]);
  };
  const known = wordsOf(other);
  return [...wordsOf(text)].filter((word) => !known.has(word));
}

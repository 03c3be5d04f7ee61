import { Codebase, type Texts } from '../../../code/merge/names/codebase';
import type { Access, Declaration, Mention, Names } from '../../../code/merge/names/names';
import { singular, wordsOf } from '../../../naming/words';
import type { Renames } from './rename-fields';

const tokens = /(?<=([\w$]+)[!?]?\.|(formControlName="))[\w$]+|[\w$]+/g;

/**
 * Renames fields in code where that is certain: in the names that the generator derives from them,
 * and as a property of what the generated code reads them from. The merge does the rest. A file
 * of the user's and its base get one renamer, so that it makes no difference between them.
 */
export function fieldRenamer(
  renames: Renames,
  from: Texts,
  to: Texts,
): (path: string, yours: string) => (text: string) => string {
  const [before, after] = [from, to].map((texts) => namesAndAccesses([...texts.values()]));
  const derived = derivedNames(renames, before, after);
  const generated = new Codebase(from);
  const types = [...from.keys()]
    .flatMap((path) => generated.namesIn(path).declarations)
    .filter(({ role, level }) => role === 'type' && level === 'outer')
    .map(({ name }) => name);

  return (path, yours) => (text) => {
    const written = from.get(path) ?? '';
    const known = namesAndAccesses([written]);
    const names = new Codebase(new Map([[path, text]])).namesIn(path);
    const mentions = mentionsIn(names);
    const holdsEntity = ({ receiver, start, name, of }: Access): boolean => {
      if (of !== undefined && types.includes(of)) return true;
      const at = text.lastIndexOf(receiver, start - 1);
      const holder = names.declarations.find(({ uses }) => uses.some((use) => use.start === at));
      if (!holder) return written.includes(chainBefore(text, start) + name);
      return generated.namesIn(path).declarations.some((each) => keyOf(each) === keyOf(holder));
    };

    return text.replace(
      tokens,
      (name, receiver: string | undefined, control: string | undefined, start: number) => {
        const now = renames.get(name);
        if (now === undefined) {
          const mention = mentions.get(start);
          if (!mention || !derived.has(name)) return name;
          const isGenerated = receiver
            ? before.has(`${receiver}.${name}`)
            : known.has(name) ||
              names.imports.some((each) => each.name === name && each.from.startsWith('.'));
          return isGenerated ? `${mention.prefix ?? ''}${derived.get(name)}` : name;
        }
        if (control) {
          // One more than was generated may belong to another form.
          const countIn = (each: string): number => each.split(`${control}${name}"`).length;
          return countIn(yours) <= countIn(written) ? now : name;
        }
        const access = names.accesses.find((each) => each.start === start);
        const isRead =
          before.has(`${receiver}.${name}`) &&
          after.has(`${receiver}.${now}`) &&
          !after.has(`${receiver}.${name}`);
        return access && isRead && holdsEntity(access) ? now : name;
      },
    );
  };
}

function namesAndAccesses(texts: readonly string[]): Set<string> {
  return new Set(
    [...texts.join('\n').matchAll(tokens)].flatMap(([name, receiver]) => [
      name,
      `${receiver}.${name}`,
    ]),
  );
}

/** Such as `TicketStatus`, with what each becomes. */
function derivedNames(
  renames: Renames,
  before: ReadonlySet<string>,
  after: ReadonlySet<string>,
): Map<string, string> {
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
  return derived;
}

function caseOf(name: string): string {
  return name === name.toUpperCase() ? 'constant' : /^[A-Z]/.test(name) ? 'type' : 'value';
}

/** By where they start. Strings, comments and the keys of objects have none. */
function mentionsIn({ declarations, imports, accesses, free, roots }: Names): Map<number, Mention> {
  const declared = [...declarations, ...imports].flatMap((each) => [each, ...each.uses]);
  return new Map([...declared, ...accesses, ...free, ...roots].map((each) => [each.start, each]));
}

/** Tells a generated variable from one of the user's that has its name. */
function keyOf({ name, role, owner, holds, context }: Declaration): string {
  const callee = role.startsWith('parameter') ? /([\w$]*)\s*[(:]/.exec(context)?.[1] : '';
  return [name, role, owner?.name, holds, callee].join();
}

/** The `vm.form.controls.` before a name. */
function chainBefore(text: string, position: number): string {
  const line = text.slice(text.lastIndexOf('\n', position) + 1, position);
  return /[\w$.!?]*$/.exec(line)?.[0] ?? '';
}

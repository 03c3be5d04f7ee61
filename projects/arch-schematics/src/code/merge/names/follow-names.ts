import type { TextEdit } from '../../../workspace/text-file';
import { applied } from '../merge-imports';
import { Codebase, importedPath, type Texts } from './codebase';
import type { Declaration, Mention } from './names';
import { pairDeclarations } from './pair-declarations';

export interface FollowedNames {
  readonly base: Texts;
  readonly next: Texts;
  readonly followed: readonly (readonly [generated: string, yours: string])[];
  /** The user's declarations whose names the new code needs for something else. */
  readonly clashes: readonly (Mention & { readonly path: string })[];
}

/**
 * Rewrites both generated versions with the names that the user has given to variables, members
 * and exports. A merge then sees no edit in those, and its new lines use the user's names.
 */
export function followNames(versions: Record<'base' | 'yours' | 'next', Texts>): FollowedNames {
  const [base, yours, next] = [versions.base, versions.yours, versions.next].map(
    (texts) => new Codebase(texts),
  );
  const wanted = new Map<Declaration, string>();
  const followed: [string, string][] = [];
  const clashes: FollowedNames['clashes'][number][] = [];

  for (const path of base.texts.keys()) {
    if (!yours.texts.has(path) || hasSameWords(base.texts.get(path), yours.texts.get(path)))
      continue;
    const [mine, theirs] = [yours, next].map((side) =>
      pairDeclarations(base.namesIn(path).declarations, side.namesIn(path).declarations),
    );
    const takenNames = new Set(
      [...mine].flatMap(([from, own]) => (from.name === own.name ? [] : (theirs.get(from) ?? []))),
    );
    for (const [from, own] of mine) {
      const found = theirs.get(from);
      // To a generator, a member of another name is another member, however alike.
      const to = from.level === 'local' || found?.name === from.name ? found : undefined;
      const hasOwnUses = own.uses.length > from.uses.length;
      if (own.name === from.name && !(to && to.name !== own.name && hasOwnUses)) continue;
      if (to && isTaken(next, path, to, own.name, takenNames)) {
        clashes.push({ path, name: own.name, start: own.start });
        continue;
      }
      wanted.set(from, own.name);
      if (to) wanted.set(to, own.name);
      if (own.name !== from.name) followed.push([from.name, own.name]);
    }
  }
  if (wanted.size === 0) return { ...versions, followed: [], clashes };
  return { base: renamed(base, wanted), next: renamed(next, wanted), followed, clashes };
}

/** Whether two texts differ in no name, whatever their layout. */
export function hasSameWords(a = '', b = ''): boolean {
  const [first, second] = [a, b].map((text) => text.match(/[#\p{L}\p{N}_$]+/gu)?.join());
  return first === second;
}

/** Whether calling a declaration `name` would change what any mention means. */
function isTaken(
  code: Codebase,
  path: string,
  declaration: Declaration,
  name: string,
  renamedToo: ReadonlySet<Declaration>,
): boolean {
  const { declarations, imports, free, roots } = code.namesIn(path);
  const others = declarations.filter(
    (each) => each.name === name && each !== declaration && !renamedToo.has(each),
  );
  if (declaration.level === 'member')
    return others.some(({ owner }) => owner === declaration.owner);
  const isIn = ([start, end]: Declaration['scope'], mention: Mention): boolean =>
    start <= mention.start && mention.start < end;
  const outside = [...imports.flatMap((each) => [each, ...each.uses]), ...free, ...roots];
  return (
    outside.some((each) => each.name === name && isIn(declaration.scope, each)) ||
    others.some((other) =>
      other.scope[0] >= declaration.scope[0]
        ? [declaration, ...declaration.uses].some((each) => isIn(other.scope, each))
        : other.uses.some((each) => isIn(declaration.scope, each)),
    )
  );
}

function renamed(code: Codebase, wanted: ReadonlyMap<Declaration, string>): Texts {
  const rewrite = (path: string, text: string): string => {
    const { declarations, imports, accesses, roots } = code.namesIn(path);
    const edits = (target: Declaration | undefined, mentions: readonly Mention[]): TextEdit[] => {
      const to = target && wanted.get(target);
      return mentions.flatMap(({ name, start, prefix = '' }) =>
        to && to !== name ? { start, end: start + name.length, text: prefix + to } : [],
      );
    };
    const named = (among: Declaration[] | undefined, { name }: Mention): Declaration | undefined =>
      among?.find((each) => each.name === name);
    const members = code.componentMembers(path);
    return applied(text, [
      ...declarations.flatMap((each) => edits(each, [each, ...each.uses])),
      ...imports.flatMap((each) =>
        edits(code.outer(importedPath(path, each.from), each.name), [each, ...each.uses]),
      ),
      ...roots.flatMap((each) => edits(named(members, each), [each])),
      ...accesses.flatMap((each) => edits(named(code.accessible(path, each), each), [each])),
    ]);
  };
  return new Map([...code.texts].map(([path, text]) => [path, rewrite(path, text)]));
}

import { lineAt } from '../merge-lines';
import { Codebase, importedPath, type Texts } from './codebase';
import type { Declaration, Mention } from './names';

export interface Unresolved {
  readonly path: string;
  readonly line: number;
  readonly name: string;
}

/**
 * The names that merged code uses and nothing declares, as when one side removes what the other
 * starts to use. A name that a side had not declared either is a global, or is inherited.
 */
export function newlyUnresolved(merged: Texts, sides: readonly Texts[]): Unresolved[] {
  const known = new Set([merged, ...sides].flatMap((texts) => [...texts.keys()]));
  const idOf = ({ path, name }: Unresolved): string => `${path} ${name}`;
  const found = new Map(
    unresolvedIn(merged, known)
      .toReversed()
      .map((each) => [idOf(each), each]),
  );
  for (const each of sides.flatMap((side) => unresolvedIn(side, known))) found.delete(idOf(each));
  return [...found.values()].toReversed();
}

function unresolvedIn(texts: Texts, known: ReadonlySet<string>): Unresolved[] {
  const code = new Codebase(texts);
  const lacks = (among: Declaration[] | undefined, { name }: Mention): boolean =>
    among?.every((each) => each.name !== name) ?? false;
  return [...texts].flatMap(([path, text]) => {
    const { free, roots, accesses, imports } = code.namesIn(path);
    const members = code.componentMembers(path);
    return [
      ...imports.filter(({ from, name }) => {
        const home = importedPath(path, from);
        return home !== undefined && known.has(home) && !code.outer(home, name);
      }),
      ...free,
      ...roots.filter((each) => lacks(members, each)),
      ...accesses.filter((each) => lacks(code.accessible(path, each), each)),
    ].map(({ name, start }) => ({ path, name, line: lineAt(text, start) }));
  });
}

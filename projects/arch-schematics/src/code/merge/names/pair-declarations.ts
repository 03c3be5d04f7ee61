import { wordsOf } from '../../../naming/words';
import { sharedCount } from '../likeness';
import type { Declaration } from './names';

/** Words that nearly every declaration has, and that so tell nothing. */
const filler =
  /^(export|abstract|private|protected|public|readonly|const|let|function|class|interface|type|inject|this|return)$/;

/** For each declaration of the base, the one that it has become in another version, by whatever name. */
export function pairDeclarations(
  base: readonly Declaration[],
  side: readonly Declaration[],
): Map<Declaration, Declaration> {
  const pairs = new Map<Declaration, Declaration>();
  const pairWithin = (from?: Declaration, to?: Declaration): void => {
    const [before, after] = [
      base.filter(({ owner }) => owner === from),
      side.filter(({ owner }) => owner === to),
    ];
    const candidates = before
      .flatMap((a) => after.map((b) => ({ a, b, score: scoreOf(a, b) })))
      .filter(({ score }) => score > 0)
      .sort((first, second) => second.score - first.score);
    const taken = new Set<Declaration>();
    for (const { a, b } of candidates) {
      if (pairs.has(a) || taken.has(b)) continue;
      pairs.set(a, b);
      taken.add(b);
      if (a.level !== 'local') pairWithin(a, b);
    }
  };
  pairWithin();
  return pairs;
}

/** The share of their words that two texts have in common, from 0 to 1. */
export function wordLikeness(a: string, b: string): number {
  return share(wordsIn(a), wordsIn(b));
}

function scoreOf(a: Declaration, b: Declaration): number {
  if (a.level !== b.level) return 0;
  const keepsName = a.name === b.name;
  if (a.level !== 'local' && keepsName) return a.role === b.role ? 4 : 3;
  if (a.role !== b.role) return 0;
  const alike = (part: 'code' | 'context'): number =>
    share(wordsIn(a[part], a.name), wordsIn(b[part], b.name));
  if (a.level === 'local') {
    // A parameter has next to no code of its own. Many locals of one name may lie side by side.
    const score = a.role.startsWith('parameter')
      ? alike('context')
      : (alike('code') + alike('context')) / 2;
    return keepsName ? score + 0.3 : score >= 0.45 ? score : 0;
  }
  const score = alike('code') + share(wordsOf(a.name), wordsOf(b.name)) / 4;
  // A file has one class as a rule, and that may have grown beyond recognition.
  return score >= (a.role === 'class' ? 0.3 : 0.6) ? score : 0;
}

function wordsIn(code: string, ownName?: string): string[] {
  return (code.match(/[#\p{L}\p{N}_$]+/gu) ?? [])
    .filter((word) => word !== ownName && !filler.test(word))
    .flatMap(wordsOf);
}

function share(first: readonly string[], second: readonly string[]): number {
  const count = first.length + second.length;
  return count === 0 ? 1 : (2 * sharedCount(first, second)) / count;
}

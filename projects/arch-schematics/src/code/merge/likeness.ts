import { descendantsOf, isElement, type Piece } from './piece';

/** For each word or phrase by which code speaks of something, such as a field, that thing's name. */
export type Subjects = ReadonlyMap<string, string>;

/** What an update does to subjects as a whole. */
export interface SubjectChanges {
  readonly removed: readonly string[];
  /** The new name of a renamed subject, for each phrase that stands for it before or after. */
  readonly renamed: ReadonlyMap<string, string>;
}

/** Says how alike two pieces are. */
export class Likeness {
  private readonly words = new Map<Piece, string[]>();
  private readonly mention: RegExp;

  constructor(
    private readonly subjects: Subjects,
    private readonly changes: SubjectChanges,
  ) {
    const phrases = [...subjects.keys()]
      .sort((a, b) => b.length - a.length)
      .map((phrase) => phrase.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'));
    const anyPhrase = phrases.join('|') || '(?!)';
    // Before `="`, a word is the name of an attribute.
    this.mention = new RegExp(`(?<![\\p{L}\\p{N}_])(${anyPhrase})(?![\\p{L}\\p{N}_]|\\]?=")`, 'gu');
  }

  /** The share of their words that they have in common, from 0 to 1. */
  of(a: Piece, b: Piece): number {
    if (a.key === b.key) return 1;
    const [first, second] = [this.wordsOf(a), this.wordsOf(b)];
    return (2 * sharedCount(first, second)) / (first.length + second.length + 1);
  }

  /** Whether both speak of exactly the `same` subjects, or each of `other` ones only. */
  subjectsOf(a: Piece, b: Piece): 'same' | 'other' | undefined {
    const [first, second] = [this.mentionsIn(a), this.mentionsIn(b)];
    if (first.size === 0 || second.size === 0) return undefined;
    const shared = [...first].filter((subject) => second.has(subject)).length;
    if (shared === 0) return 'other';
    return shared === first.size && shared === second.size ? 'same' : undefined;
  }

  hasSubject(piece: Piece): boolean {
    return this.mentionsIn(piece).size > 0;
  }

  /** Whether it speaks of subjects that the update removes, and of no other. */
  isAboutRemoved(piece: Piece): boolean {
    const mentioned = [...this.mentionsIn(piece)];
    return mentioned.length > 0 && mentioned.every((each) => this.changes.removed.includes(each));
  }

  /** Whether the update has kept the name of a member, or changed it only by a renaming. */
  keepsName({ name }: Piece, next: Piece): boolean {
    return (
      name === next.name ||
      (!!name && !!next.name && this.renamed(name) === this.renamed(next.name))
    );
  }

  isOnlyRenamed(base: Piece, next: Piece): boolean {
    return this.renamed(base.key) === this.renamed(next.key);
  }

  /** Whether `next` is the element `base` under another tag, and neither wraps the other. */
  isRetagged(base: Piece, next: Piece): boolean {
    return (
      [base, next].every(isElement) &&
      this.closestIn(next, base) === next &&
      this.closestIn(base, next) === base
    );
  }

  /** The piece itself, or the part of it that is more like `base`, as when it has been wrapped. */
  closestIn(piece: Piece, base: Piece): Piece {
    const likenessOf = (each: Piece): number => (each.kind === base.kind ? this.of(base, each) : 0);
    const own = isElement(piece) ? this.of(base, piece) : likenessOf(piece);
    let [closest, best] = [piece, Math.max(own, 0.5)];
    for (const each of descendantsOf(piece)) {
      if (likenessOf(each) > best) [closest, best] = [each, likenessOf(each)];
    }
    return closest;
  }

  private renamed(text: string): string {
    return text.replace(this.mention, (phrase) => this.changes.renamed.get(phrase) ?? phrase);
  }

  private wordsOf(piece: Piece): string[] {
    const words = this.words.get(piece) ?? piece.key.match(/[\p{L}\p{N}_$]+/gu) ?? [];
    this.words.set(piece, words);
    return words;
  }

  private mentionsIn({ key }: Piece): Set<string> {
    return new Set(key.match(this.mention)?.map((phrase) => this.subjects.get(phrase) ?? phrase));
  }
}

/** How many words two lists have in common, where each counts as often as it is in both. */
export function sharedCount(first: readonly string[], second: readonly string[]): number {
  const unused = new Map<string, number>();
  for (const word of first) unused.set(word, (unused.get(word) ?? 0) + 1);
  return second.filter((word) => {
    const count = unused.get(word) ?? 0;
    unused.set(word, count - 1);
    return count > 0;
  }).length;
}

import { descendantsOf, type Piece } from './piece';

/** For each word or phrase by which code speaks of something, such as a field, that thing's name. */
export type Subjects = ReadonlyMap<string, string>;

/** Says how alike two pieces are. */
export class Likeness {
  private readonly words = new Map<Piece, string[]>();
  private readonly mention: RegExp;

  constructor(private readonly subjects: Subjects) {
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
    const unused = new Map<string, number>();
    for (const word of first) unused.set(word, (unused.get(word) ?? 0) + 1);
    const shared = second.filter((word) => {
      const count = unused.get(word) ?? 0;
      unused.set(word, count - 1);
      return count > 0;
    });
    return (2 * shared.length) / (first.length + second.length + 1);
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

  /** The piece itself, or the part of it that is more like `base`, as when it has been wrapped. */
  closestIn(piece: Piece, base: Piece): Piece {
    const likenessOf = (each: Piece): number => (each.kind === base.kind ? this.of(base, each) : 0);
    let [closest, best] = [piece, Math.max(likenessOf(piece), 0.5)];
    for (const each of descendantsOf(piece)) {
      if (likenessOf(each) > best) [closest, best] = [each, likenessOf(each)];
    }
    return closest;
  }

  private wordsOf(piece: Piece): string[] {
    const words = this.words.get(piece) ?? piece.key.match(/[\p{L}\p{N}_$]+/gu) ?? [];
    this.words.set(piece, words);
    return words;
  }

  private mentionsIn({ key }: Piece): Set<string | undefined> {
    return new Set(key.match(this.mention)?.map((phrase) => this.subjects.get(phrase)));
  }
}

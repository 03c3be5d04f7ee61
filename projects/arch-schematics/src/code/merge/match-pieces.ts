import { diffArrays } from 'diff';
import type { Likeness } from './likeness';
import { contains, descendantsOf, type Piece } from './piece';

/** For each piece of the base, what it has become on one side. One that is missing was removed. */
export type Matches = Map<Piece, Piece>;

/** Matches parts whose place is their meaning, and so keeps their order. */
export function matchInOrder(base: readonly Piece[], side: readonly Piece[]): Matches {
  const matches: Matches = new Map();
  align(base, side, matches, ({ key }) => key);
  for (const [before, after] of gaps(base, side, matches)) {
    align(before, after, matches, ({ kind }) => kind);
  }
  for (const [before, after] of gaps(base, side, matches)) {
    if (before.length === after.length) align(before, after, matches, isComment);
  }
  return matches;
}

/**
 * Matches the items of a list with the user's, who may have moved, wrapped or rewritten them. In
 * doubt it matches, since a wrong match ends in a conflict, and a missed one could hide one.
 */
export function matchEdited(
  base: readonly Piece[],
  side: readonly Piece[],
  likeness: Likeness,
): Matches {
  const matches = matchEvident(base, side);
  const inner = unmatched(side, matches)
    .flatMap(descendantsOf)
    .filter(({ parent }) => parent?.isList);
  matchBest(base, [...side, ...inner], matches, (a, b) => {
    const subjects = likeness.subjectsOf(a, b);
    if (a.kind !== b.kind || a.name !== b.name || subjects === 'other') return 0;
    const score = likeness.of(a, b) + (subjects === 'same' ? 1 : 0);
    return score >= (side.includes(b) ? 0.5 : 0.75) ? score : 0;
  });
  matchBySubject(base, side, matches, likeness);
  matchRetagged(base, side, matches, likeness);
  const unnamed = (pieces: Piece[]): Piece[] => pieces.filter(({ name }) => name === undefined);
  for (const [before, after] of gaps(base, side, matches)) {
    align(unnamed(before), unnamed(after), matches, ({ kind }) => kind);
  }
  return matches;
}

/** Matches the items of two generated lists. Those about other subjects stay apart, however alike. */
export function matchGenerated(
  base: readonly Piece[],
  side: readonly Piece[],
  likeness: Likeness,
): Matches {
  const matches = matchEvident(base, side);
  matchBest(base, side, matches, (a, b) =>
    Number(a.name !== undefined && likeness.keepsName(a, b)),
  );
  const isAlone = (piece: Piece, among: readonly Piece[]): boolean =>
    among.every((each) => each === piece || each.kind !== piece.kind);
  matchBest(base, side, matches, (a, b) => {
    if (a.kind !== b.kind || a.name !== b.name) return 0;
    if (isAlone(a, base) && isAlone(b, side)) return 1;
    const subjects = likeness.subjectsOf(a, b);
    const score = likeness.of(a, b) + (subjects === 'same' ? 1 : 0);
    return subjects !== 'other' && score >= 0.4 ? score : 0;
  });
  matchBySubject(base, side, matches, likeness);
  matchRetagged(base, side, matches, likeness);
  return matches;
}

/** Those that are unchanged, in place or moved, and those that have kept their name. */
function matchEvident(base: readonly Piece[], side: readonly Piece[]): Matches {
  const matches: Matches = new Map();
  align(base, side, matches, ({ key }) => key);
  matchBest(base, side, matches, (a, b) =>
    a.key === b.key ? 2 : Number(a.name !== undefined && a.name === b.name),
  );
  return matches;
}

function matchBySubject(
  base: readonly Piece[],
  side: readonly Piece[],
  matches: Matches,
  likeness: Likeness,
): void {
  matchBest(base, side, matches, (a, b) =>
    Number(
      a.name === b.name && isComment(a) === isComment(b) && likeness.subjectsOf(a, b) === 'same',
    ),
  );
}

function matchRetagged(
  base: readonly Piece[],
  side: readonly Piece[],
  matches: Matches,
  likeness: Likeness,
): void {
  matchBest(base, side, matches, (a, b) => {
    const score = likeness.subjectsOf(a, b) === 'other' ? 0 : likeness.of(a, b);
    return score >= 0.6 && likeness.isRetagged(a, b) ? score : 0;
  });
}

/** Takes the pairs from the best down. A score of 0 is no match. */
function matchBest(
  base: readonly Piece[],
  side: readonly Piece[],
  matches: Matches,
  scoreOf: (a: Piece, b: Piece) => number,
): void {
  const free = unmatched(side, matches);
  const pairs = base
    .filter((a) => !matches.has(a))
    .flatMap((a) => free.map((b) => ({ a, b, score: scoreOf(a, b) })))
    .filter(({ score }) => score > 0)
    .sort((first, second) => second.score - first.score);
  for (const { a, b } of pairs) {
    if (!matches.has(a) && unmatched([b], matches).length > 0) matches.set(a, b);
  }
}

/** Those that no match lies in or around. */
function unmatched(side: readonly Piece[], matches: Matches): Piece[] {
  const taken = [...matches.values()];
  return side.filter(
    (piece) => !taken.some((each) => contains(piece, each) || contains(each, piece)),
  );
}

function align(
  base: readonly Piece[],
  side: readonly Piece[],
  matches: Matches,
  traitOf: (piece: Piece) => unknown,
): void {
  let [from, to] = [0, 0];
  for (const { added, removed, count } of diffArrays(base.map(traitOf), side.map(traitOf))) {
    if (!added && !removed) {
      for (let index = 0; index < count; index++) matches.set(base[from + index], side[to + index]);
    }
    if (!added) from += count;
    if (!removed) to += count;
  }
}

/** The unmatched pieces of the base and of the side that follow the same match. */
function gaps(
  base: readonly Piece[],
  side: readonly Piece[],
  matches: Matches,
): [Piece[], Piece[]][] {
  const free = new Set(unmatched(side, matches));
  const runAt = (
    pieces: readonly Piece[],
    start: number,
    isFree: (each: Piece) => boolean,
  ): Piece[] => {
    const length = pieces.slice(start).findIndex((each) => !isFree(each));
    return pieces.slice(start, length < 0 ? undefined : start + length);
  };
  const starts = base.flatMap((piece, index) => {
    const place = side.findIndex((each) => each === matches.get(piece));
    return place < 0 ? [] : [[index + 1, place + 1]];
  });
  return [[0, 0], ...starts]
    .map(([from, to]): [Piece[], Piece[]] => [
      runAt(base, from, (each) => !matches.has(each)),
      runAt(side, to, (each) => free.has(each)),
    ])
    .filter(([before, after]) => before.length > 0 && after.length > 0);
}

function isComment({ kind }: Piece): boolean {
  return kind === 'comment';
}

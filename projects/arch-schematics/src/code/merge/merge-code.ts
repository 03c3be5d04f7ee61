import { Likeness, type SubjectChanges, type Subjects } from './likeness';
import { importsKey, mergeImports } from './merge-imports';
import { lineAt, type Merged, mergeLines, type Note } from './merge-lines';
import { PieceMerge } from './merge-pieces';
import type { Piece } from './piece';
import { printPieces } from './print-pieces';
import { readScript } from './read-script';
import { readTemplate } from './read-template';

/** The three versions of a file, whose lines end in `\n`. */
export interface Versions {
  /** As it was generated. */
  readonly base: string;
  /** As the user has it. */
  readonly yours: string;
  /** As it would be generated now. */
  readonly next: string;
}

/**
 * Merges by syntax, so that layout is no change, and neighbouring lines do not conflict. What the
 * update does not touch keeps its text. Where the syntax cannot be read, it merges by lines.
 */
export function mergeCode(
  path: string,
  { base, yours, next }: Versions,
  subjects: Subjects = new Map(),
  changes: SubjectChanges = { removed: [], renamed: new Map() },
): Merged & { readonly notes?: readonly Note[] } {
  const read = (text: string): Piece | undefined => readPieces(path, text);
  const [basePiece, nextPiece] = [read(base), read(next)];
  const run = (winner: 'yours' | 'next'): [string, PieceMerge] | undefined => {
    const piece = read(yours);
    if (!basePiece || !piece || !nextPiece) return undefined;
    const likeness = new Likeness(subjects, changes);
    const merge = new PieceMerge(basePiece, piece, nextPiece, likeness, winner);
    const text = printPieces(piece);
    return read(text) && [text, merge];
  };
  const withImports = (text: string): string =>
    path.endsWith('.ts') ? mergeImports(base, text, next) : text;

  const first = run('yours');
  const second = first?.[1].conflicts.length ? run('next') : first;
  if (!first || !second) return mergeLines(base, yours, next);
  const { conflicts, dropped } = first[1];
  const merged = withImports(first[0]);
  return {
    yours: merged,
    next: second === first ? merged : withImports(second[0]),
    conflicts: [...new Set(conflicts.map((start) => lineAt(yours, start)))].sort((a, b) => a - b),
    notes: dropped.map((piece) => ({
      line: lineAt(yours, piece.start),
      message: `The update removes this, with what you had written there: ${printPieces(piece).trim().replace(/\s+/g, ' ')}`,
    })),
  };
}

/** Whether two texts differ in nothing but layout and the order of imports. */
export function isSameCode(path: string, a: string, b: string): boolean {
  if (a === b) return true;
  const [first, second] = [readPieces(path, a), readPieces(path, b)];
  if (!first || !second) return false;
  if (!path.endsWith('.ts')) return first.key === second.key;
  const keyOf = ({ parts: [statements] }: Piece): string =>
    statements.parts
      .filter(({ kind, key }) => kind !== 'import' || /(^| )\/[/*]/.test(key))
      .map(({ key }) => key)
      .join();
  return keyOf(first) === keyOf(second) && importsKey(a) === importsKey(b);
}

function readPieces(path: string, text: string): Piece | undefined {
  if (/\.(ts|json)$/.test(path)) return readScript(path, text);
  return path.endsWith('.html') ? readTemplate(text) : undefined;
}

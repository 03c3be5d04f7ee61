import { Likeness, type Subjects } from './likeness';
import { importsKey, mergeImports } from './merge-imports';
import { type Merged, mergeLines } from './merge-lines';
import { PieceMerge } from './merge-pieces';
import type { Piece } from './piece';
import { printPieces } from './print-pieces';
import { readScript } from './read-script';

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
export async function mergeCode(
  path: string,
  { base, yours, next }: Versions,
  subjects: Subjects = new Map(),
): Promise<Merged> {
  const [basePiece, nextPiece] = [await read(path, base), await read(path, next)];
  const run = async (winner: 'yours' | 'next'): Promise<[string, number[]] | undefined> => {
    const piece = await read(path, yours);
    if (!basePiece || !piece || !nextPiece) return undefined;
    const likeness = new Likeness(subjects);
    const { conflicts } = new PieceMerge(basePiece, piece, nextPiece, likeness, winner);
    const text = printPieces(piece);
    if (!(await read(path, text))) return undefined;
    return [text, conflicts];
  };
  const withImports = (text: string): string =>
    path.endsWith('.ts') ? mergeImports(base, text, next) : text;

  const first = await run('yours');
  const second = first?.[1].length ? await run('next') : first;
  if (!first || !second) return mergeLines(base, yours, next);
  const lines = first[1].map((position) => yours.slice(0, position).split('\n').length);
  const merged = withImports(first[0]);
  return {
    yours: merged,
    next: second === first ? merged : withImports(second[0]),
    conflicts: [...new Set(lines)].sort((a, b) => a - b),
  };
}

/** Whether two texts differ in nothing but layout and the order of imports. */
export async function isSameCode(path: string, a: string, b: string): Promise<boolean> {
  if (a === b) return true;
  const [first, second] = [await read(path, a), await read(path, b)];
  if (!first || !second) return false;
  if (!path.endsWith('.ts')) return first.key === second.key;
  const keyOf = ({ parts: [statements] }: Piece): string =>
    statements.parts
      .filter(({ kind, key }) => kind !== 'import' || /(^| )\/[/*]/.test(key))
      .map(({ key }) => key)
      .join();
  return keyOf(first) === keyOf(second) && importsKey(a) === importsKey(b);
}

async function read(path: string, text: string): Promise<Piece | undefined> {
  if (/\.(ts|json)$/.test(path)) return readScript(path, text);
  return path.endsWith('.html') ? (await import('./read-template')).readTemplate(text) : undefined;
}

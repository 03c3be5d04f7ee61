import { diffArrays } from 'diff';
import { diff3Merge } from 'node-diff3';

/** A merge as two texts, which differ only at its conflicts. */
export interface Merged {
  /** With the user's version at each conflict. */
  readonly yours: string;
  /** With the update's version there. */
  readonly next: string;
  /** The lines of the user's file where they are, from 1. */
  readonly conflicts: readonly number[];
}

/** Something to tell the user of a line of their file, from 1. */
export interface Note {
  readonly line: number;
  readonly message: string;
}

export function lineAt(text: string, position: number): number {
  return text.slice(0, position).split('\n').length;
}

/** Merges as git does, for a text whose syntax cannot be read. */
export function mergeLines(base: string, yours: string, next: string): Merged {
  const regions = diff3Merge(yours.split('\n'), base.split('\n'), next.split('\n'));
  const taking = (side: 'a' | 'b'): string =>
    regions.flatMap(({ ok, conflict }) => ok ?? conflict?.[side] ?? []).join('\n');
  const conflicts = regions.flatMap(({ conflict }) => (conflict ? conflict.aIndex + 1 : []));
  return { yours: taking('a'), next: taking('b'), conflicts };
}

/** One text, with both versions of each conflict between git's markers. */
export function withMarkers({ yours, next }: Merged): string {
  const lines: string[] = [];
  let mine: string[] = [];
  let theirs: string[] = [];
  const flush = (): void => {
    if (mine.length + theirs.length === 0) return;
    lines.push('<<<<<<< yours', ...mine, '=======', ...theirs, '>>>>>>> update');
    [mine, theirs] = [[], []];
  };
  for (const { value, added, removed } of diffArrays(yours.split('\n'), next.split('\n'))) {
    if (!added && !removed) flush();
    (added ? theirs : removed ? mine : lines).push(...value);
  }
  flush();
  return lines.join('\n');
}

export function firstMarkerLine(text: string): number | undefined {
  const index = text.split('\n').findIndex((line) => /^\s*<{7} /.test(line));
  return index < 0 ? undefined : index + 1;
}

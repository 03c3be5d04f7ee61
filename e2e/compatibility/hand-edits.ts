import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Release } from './releases';

interface HandEdit {
  edit: string;
  file: string;
  /** The texts that show the edit, in their order. `null` for a deleted file. */
  holds: string[] | null;
  /** Only the app of this version has the file. */
  angular?: number;
}

/** The edits of a release's `hand-edits.json` that the app in `root` no longer has. */
export function lostEdits(release: Release, root: string, angular: number) {
  const isKept = ({ file, holds }: HandEdit) => {
    const path = join(root, file);
    if (!existsSync(path)) return holds === null;
    return holds !== null && hasInOrder(readFileSync(path, 'utf8'), holds);
  };
  return (release.json('hand-edits.json') as HandEdit[])
    .filter((edit) => (edit.angular ?? angular) === angular && !isKept(edit))
    .map(({ file, edit }) => `${file}: ${edit}`);
}

function hasInOrder(text: string, [first, ...rest]: string[]): boolean {
  if (first === undefined) return true;
  const at = text.indexOf(first);
  return at >= 0 && hasInOrder(text.slice(at + first.length), rest);
}

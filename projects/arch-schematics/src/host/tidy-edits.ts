import type { Tree } from '@angular-devkit/schematics';
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { formatterFor } from '../code/format';
import { changesOf } from '../disk/changes';
import type { Project } from '../workspace';
import { lineEndingOf } from '../workspace/text-file';

/** Kept by the tree, and so for one run. */
const laidOut = new WeakMap<Tree, Map<string, Buffer | null>>();

/** Spares a file as it is now the two runs of Prettier that tidying takes. */
export function markLaidOut(tree: Tree, path: string): void {
  const known = laidOut.get(tree) ?? new Map<string, Buffer | null>();
  laidOut.set(tree, known.set(path, tree.read(path)));
}

/**
 * Runs the workspace's Prettier over edited files, as `ng generate` does. A file that was not
 * formatted before is left as it is, so that nothing outside the edit changes.
 */
export async function tidyEdits(
  project: Pick<Project, 'tree' | 'logger'>,
  root: string,
): Promise<void> {
  if (!hasPrettier(root)) return;
  for (const { path, after } of editsOf(project.tree)) {
    const bytes = readFileSync(join(root, path));
    // Prettier would get a replacement for each byte that is not UTF-8.
    if (!isUtf8(bytes)) continue;
    const before = bytes.toString();
    const format = formatterFor(project, lineEndingOf(before));
    const tidied = await format(path, before).catch(() => undefined);
    if (tidied === before) project.tree.overwrite(path, await format(path, after));
  }
}

function editsOf(tree: Tree): { path: string; after: string }[] {
  return changesOf(tree)
    .filter(({ action, path }) => action === 'update' && /\.(ts|html)$/.test(path))
    .filter(({ path, content }) => !laidOut.get(tree)?.get(`/${path}`)?.equals(content))
    .map(({ path, content }) => ({ path, after: content.toString() }));
}

function hasPrettier(root: string): boolean {
  try {
    return !!createRequire(join(root, 'package.json')).resolve('prettier');
  } catch {
    return false;
  }
}

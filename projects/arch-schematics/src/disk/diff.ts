import { structuredPatch } from 'diff';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Change } from './changes';

/** Changes that have not been written yet, as a unified diff that `git apply` takes. It shows no base. */
export function diffOf(root: string, changes: readonly Change[]): string {
  return changes
    .filter(({ path }) => !path.endsWith('.base'))
    .flatMap(({ path, action, content }) => {
      const before = action === 'create' ? '' : readFileSync(join(root, path), 'utf8');
      const { hunks } = structuredPatch('', '', before, content.toString(), '', '', { context: 3 });
      if (hunks.length === 0) return [];
      return [
        `--- ${action === 'create' ? '/dev/null' : `a/${path}`}`,
        `+++ ${action === 'delete' ? '/dev/null' : `b/${path}`}`,
        ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
          `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`,
          ...lines,
        ]),
      ];
    })
    .map((line) => `${line}\n`)
    .join('');
}

/** An empty range is named by the line before it. */
function range(start: number, lines: number): string {
  return `${lines === 0 ? start - 1 : start},${lines}`;
}

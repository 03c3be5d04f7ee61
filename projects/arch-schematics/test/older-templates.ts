import type { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { formatterFor } from '../src/code/format';
import { parseBase, printBase } from '../src/schematics/feature/saved/base-file';
import { filesOf, withFiles } from './schematic-runner';

/** Gives a formatted file as other templates would write it, or `null` if they have no such file. */
export type TemplateChange = (path: string, text: string) => string | null;

/**
 * A copy of an app that has not been edited, as older templates would have generated it: both its
 * files and its bases. An upgrade then leads back to `tree`.
 */
export async function withOlderTemplates(tree: Tree, change: TemplateChange) {
  const format = formatterFor({ tree, logger: console as never }, '\n');
  const files = filesOf(tree);
  const changes: Record<string, string | null> = {};
  for (const basePath of Object.keys(files).filter((path) => path.endsWith('.base'))) {
    const base = parseBase(files[basePath], basePath);
    for (const key of Object.keys(base.files)) {
      const beside = posix.join(posix.dirname(basePath), key);
      const path = beside in files ? beside : `/src/${key}`;
      const older = change(path, files[path]);
      if (older === files[path]) continue;
      changes[path] = older === null ? null : await format(path, older);
      if (older === null) delete base.files[key];
      else base.files[key] = older;
    }
    changes[basePath] = printBase(base);
  }
  return withFiles(tree, changes);
}

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { changesOf } from '../disk/changes';
import { removeEmptyFolders } from '../disk/commit';
import type { Project } from '../workspace';
import { cliFormats } from './formatted-by-cli';
import { hostProgram, isDryRun } from './host';
import { tidyEdits } from './tidy-edits';

/** Has an update under `ng` or `nx` end as it does under our own command. */
export async function finishUpdate(
  project: Pick<Project, 'tree' | 'logger'>,
  root: string,
): Promise<void> {
  if (hostProgram() === undefined) return;
  if (hostProgram() === 'ng') await tidyEdits(project, root);
  const changes = changesOf(project.tree);
  if (isDryRun()) {
    const diff = (await import('../disk/diff')).diffOf(root, changes);
    // The logger would indent it, and it would be no diff any more.
    process.stdout.write(diff);
    return;
  }
  // `ng` runs Prettier over each file after writing it, and offers no later hook than this. That
  // would lay out the user's whole file anew, and break up conflict markers.
  const edits = cliFormats(root) ? changes.filter(({ action }) => action === 'update') : [];
  process.once('exit', (code) => {
    if (code !== 0) return;
    for (const { path, content } of edits) {
      const file = join(root, path);
      if (existsSync(file) && !readFileSync(file).equals(content)) writeFileSync(file, content);
    }
    for (const { path, action } of changes) if (action === 'delete') removeEmptyFolders(root, path);
  });
}

import type { Tree } from '@angular-devkit/schematics';
import { changesOf } from '../disk/changes';
import { closeJournal, openJournal } from '../disk/journal';
import { recover } from '../disk/recover';

/**
 * `ng` and `nx` write a tree's files one by one, after the schematic has returned. This keeps a
 * journal of them until the process ends, so that a kill in between leaves a way back.
 */
export function journalUntilExit(tree: Tree, root: string, command: string): void {
  const changes = changesOf(tree);
  if (changes.length === 0) return;
  openJournal(root, command, changes);
  process.once('exit', (code) => {
    if (code === 0) return closeJournal(root);
    try {
      recover(root, command, true);
    } catch {
      // The disk that failed the host may fail again. The journal then stays for the next run.
    }
  });
}

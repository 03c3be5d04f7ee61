import { SchematicsException } from '@angular-devkit/schematics';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { removeEmptyFolders } from './commit';
import { destinationOf } from './destination';
import {
  closeJournal,
  isInUse,
  type Journal,
  journalOwners,
  readJournal,
  temporaryPrefix,
} from './journal';

type Entry = Journal['files'][number] & {
  readonly target: string;
  /** `changed` is neither version: the user has edited it since, or `ng` has formatted it. */
  readonly state: 'before' | 'cut' | 'after' | 'changed';
};

export interface Recovery {
  /** For the user. */
  readonly notes: readonly string[];
  /** If this very command was killed after its last write: the files that it created. */
  readonly finished?: readonly string[];
}

/**
 * Clears up after runs that were killed. One that had reached all of its files is finished, and any
 * other is taken back, so that a rerun starts as it did. A file that was edited since is kept.
 */
export function recover(root: string, command: string, mayWrite: boolean): Recovery {
  const notes: string[] = [];
  let finished: Recovery['finished'];
  for (const pid of journalOwners(root)) {
    const journal = readJournal(root, pid);
    const entries = journal.files.map((file) => inspect(root, file));
    const has = (state: Entry['state']): boolean => entries.some((each) => each.state === state);
    const isPartial = has('cut') || (has('before') && (has('after') || has('changed')));
    if (isInUse(root, pid)) {
      if (isPartial) notes.push(`Process ${pid} is writing generated files in this workspace too.`);
    } else if (!mayWrite) {
      if (isPartial) throw new SchematicsException(mustRerun);
    } else {
      settle(root, pid, entries, has('before') ? 'before' : 'after');
      if (has('before') && isPartial) notes.push(takenBack(entries));
      if (has('before') || journal.command !== command) continue;
      finished = entries.filter(({ before }) => !before).map(({ path }) => path);
      notes.push(wasFinished);
    }
  }
  return { notes, finished };
}

const mustRerun =
  'An earlier run was interrupted, and has written only some of its files. Run it again first.';

const wasFinished =
  'This command was interrupted at its very end, and is finished now. If you have changed its input since, run it once more.';

function takenBack(entries: readonly Entry[]): string {
  const kept = entries.filter(({ state }) => state === 'changed').map(({ path }) => path);
  return (
    'An earlier run was interrupted, so what it had written was taken back.' +
    (kept.length > 0 ? ` These were edited since, and stay:\n  ${kept.join('\n  ')}` : '')
  );
}

function inspect(root: string, file: Journal['files'][number]): Entry {
  const { path, before, after } = file;
  const target = destinationOf(root, path);
  const now = existsSync(target) ? readFileSync(target) : undefined;
  const is = (version: Buffer | undefined): boolean =>
    now && version ? now.equals(version) : now === version;
  // `ng` and `nx` write in place, and so does a recovery, which may be killed in its turn.
  const isStartOf = (version: Buffer | undefined): boolean =>
    !!now && !!version?.subarray(0, now.length).equals(now);
  const isCut = isStartOf(after) || isStartOf(before);
  const state = is(after) ? 'after' : is(before) ? 'before' : isCut ? 'cut' : 'changed';
  return { ...file, target, state };
}

function settle(
  root: string,
  pid: number,
  entries: readonly Entry[],
  side: 'before' | 'after',
): void {
  for (const folder of new Set(entries.map(({ target }) => dirname(target)))) {
    for (const name of existsSync(folder) ? readdirSync(folder) : []) {
      const isDraft = name.startsWith(temporaryPrefix(pid)) && !name.endsWith('journal');
      if (isDraft) rmSync(join(folder, name));
    }
  }
  for (const { path, target, state, [side]: content } of entries) {
    if (state === 'changed') continue;
    if (content === undefined) {
      rmSync(join(root, path), { force: true });
      removeEmptyFolders(root, path);
    } else if (state !== side) {
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, content);
    }
  }
  closeJournal(root, pid);
}

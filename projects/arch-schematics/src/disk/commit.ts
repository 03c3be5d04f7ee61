import { randomUUID } from 'node:crypto';
import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import type { Change } from './changes';
import { destinationOf } from './destination';
import { closeJournal, openJournal, temporaryPrefix } from './journal';

/** The disk failed. The message says whether everything was put back. */
export class WriteError extends Error {}

interface Staged {
  readonly path: string;
  readonly target: string;
  /** Nothing for a file that is deleted. */
  readonly draft: string | undefined;
  readonly backup: string | undefined;
}

type Undo = () => void;

const signals = ['SIGINT', 'SIGTERM'] as const;

/**
 * Writes every change or none: each goes to a draft beside its file, and then all are renamed. A
 * journal lets the next run clear up after a kill.
 */
export function commit(root: string, command: string, changes: readonly Change[]): void {
  if (changes.length === 0) return;
  const targets = changes.map(({ path, action }) => {
    const target = destinationOf(root, path);
    // Of a link, the link goes, and not the file that it leads to.
    return action === 'delete' ? join(root, path) : target;
  });
  const undos: Undo[] = [];
  let current = 'A temporary file in the workspace';
  let backups: string[] = [];
  // With a listener, a signal cannot end the process in the middle of synchronous code.
  const hold = (): void => undefined;
  for (const signal of signals) process.on(signal, hold);
  try {
    undos.push(() => closeJournal(root));
    openJournal(root, command, changes);
    const staged = changes.map((change, index) => {
      current = change.path;
      return stage(change, targets[index], undos);
    });
    for (const { path, target, draft, backup } of staged) {
      current = path;
      if (draft === undefined) rmSync(target);
      else renameSync(draft, target);
      undos.push(() => (backup ? renameSync(backup, target) : rmSync(target)));
    }
    backups = staged.flatMap(({ backup }) => backup ?? []);
  } catch (cause) {
    const outcome = rollBack(undos) ? 'Nothing was changed.' : 'Not all could be put back.';
    const { code = String(cause) } = cause as NodeJS.ErrnoException;
    throw new WriteError(`${current} could not be written (${code}). ${outcome}`, { cause });
  } finally {
    for (const backup of backups) rmSync(backup, { force: true });
    for (const signal of signals) process.off(signal, hold);
  }
  for (const { path, action } of changes) if (action === 'delete') removeEmptyFolders(root, path);
  closeJournal(root);
}

/** Removes the folders above a deleted file that it has left empty. */
export function removeEmptyFolders(root: string, path: string): void {
  try {
    for (let folder = dirname(path); folder !== '.'; folder = dirname(folder)) {
      if (existsSync(join(root, folder))) rmdirSync(join(root, folder));
    }
  } catch {
    // This one holds something, and so do those above it.
  }
}

function stage({ path, action, content }: Change, target: string, undos: Undo[]): Staged {
  const beside = (): string => {
    const temporary = join(dirname(target), temporaryPrefix() + randomUUID());
    undos.push(() => rmSync(temporary, { force: true }));
    return temporary;
  };
  makeFolder(dirname(target), undos);
  const draft = action === 'delete' ? undefined : beside();
  if (draft !== undefined) writeFileSync(draft, content, { flag: 'wx' });
  if (!existsSync(target)) return { path, target, draft, backup: undefined };

  if (draft !== undefined) chmodSync(draft, statSync(target).mode);
  const backup = beside();
  copyFileSync(target, backup);
  return { path, target, draft, backup };
}

function makeFolder(folder: string, undos: Undo[]): void {
  if (existsSync(folder)) return;
  makeFolder(dirname(folder), undos);
  mkdirSync(folder);
  undos.push(() => rmdirSync(folder));
}

/** Stops at the first step that fails, so that a backup that was not restored is not removed. */
function rollBack(undos: readonly Undo[]): boolean {
  try {
    for (const undo of [...undos].reverse()) undo();
    return true;
  } catch {
    return false;
  }
}

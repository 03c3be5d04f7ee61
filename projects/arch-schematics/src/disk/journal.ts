import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import type { Change } from './changes';

const bytes = z.base64().transform((text) => Buffer.from(text, 'base64'));

const journalSchema = z.object({
  /** Tells a rerun of the same command from another one. */
  command: z.string(),
  /** A file has no `before` if it is created, and no `after` if it is deleted. */
  files: z.array(z.object({ path: z.string(), before: bytes.optional(), after: bytes.optional() })),
});

/** What a run is about to write. It lies in the workspace until all of that is on the disk. */
export type Journal = z.output<typeof journalSchema>;

/** What the name of each temporary file of a process starts with. */
export const temporaryPrefix = (pid = process.pid): string => `.arch-lib-${pid}-`;

const journalPath = (root: string, pid?: number): string =>
  join(root, `${temporaryPrefix(pid)}journal`);

/** Call it before the first write. */
export function openJournal(root: string, command: string, changes: readonly Change[]): void {
  const files = changes.map(({ path, action, content }) => ({
    path,
    before: existsSync(join(root, path)) ? readFileSync(join(root, path), 'base64') : undefined,
    after: action === 'delete' ? undefined : content.toString('base64'),
  }));
  writeFileSync(journalPath(root), JSON.stringify({ command, files }));
}

export function closeJournal(root: string, pid?: number): void {
  rmSync(journalPath(root, pid), { force: true });
}

/** The processes that have a journal in the workspace. */
export function journalOwners(root: string): number[] {
  return readdirSync(root).flatMap((name) => {
    const pid = /^\.arch-lib-(\d+)-journal$/.exec(name)?.[1];
    return pid === undefined ? [] : Number(pid);
  });
}

/** One that cannot be read was cut while it was written, and so before any other file. */
export function readJournal(root: string, pid: number): Journal {
  try {
    return journalSchema.parse(JSON.parse(readFileSync(journalPath(root, pid), 'utf8')));
  } catch {
    return { command: '', files: [] };
  }
}

/** Whether another process is still at work. No run writes for a minute, and ids are used again. */
export function isInUse(root: string, pid: number): boolean {
  const { mtimeMs = 0 } = statSync(journalPath(root, pid), { throwIfNoEntry: false }) ?? {};
  try {
    return pid !== process.pid && Date.now() - mtimeMs < 60_000 && process.kill(pid, 0);
  } catch {
    return false;
  }
}

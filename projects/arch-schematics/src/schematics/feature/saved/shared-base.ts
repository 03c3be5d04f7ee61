import { posix } from 'node:path';
import type { Project } from '../../../workspace';
import { readBase, writeBase } from './base-file';
import { ownRelease } from './own-release';

/** The base of the files that all of a project's features share. */
const sharedBasePath = ({ codeRoot }: Project): string => `${codeRoot}/arch-lib.base`;

/** A stylesheet goes by its name, since its folder and its language are the app's choice. */
export const stylesheetKey = (name: string): string => `${name}.css`;

export const sharedKey = ({ codeRoot }: Project, path: string): string =>
  posix.relative(codeRoot, path);

export function readShared(project: Project): Readonly<Record<string, string>> {
  return readBase(project, sharedBasePath(project))?.files ?? {};
}

/** Records what these shared files were written as, by their keys. */
export function saveShared(project: Project, texts: readonly (readonly [string, string])[]): void {
  if (texts.length === 0) return;
  const path = sharedBasePath(project);
  const stored = readBase(project, path);
  if (texts.every(([key, text]) => stored?.files[key] === text)) return;
  const files = { ...stored?.files, ...Object.fromEntries(texts) };
  writeBase(project, path, { release: ownRelease(), files });
}

import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { checkout } from '../support';

const root = join(checkout, 'e2e/released');

/** Each folder of `e2e/released`. */
export const releases = readdirSync(root).map((version) => {
  const folder = join(root, version);
  const json = (file: string) => JSON.parse(readFileSync(join(folder, file), 'utf8'));
  return { version, folder, json };
});

export type Release = (typeof releases)[number];

/** The files under a folder, sorted, by their paths from it with forward slashes. */
export function filesIn(folder: string) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
    .sort();
}

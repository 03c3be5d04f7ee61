import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { checkout } from '../support/places';

const root = join(checkout, 'e2e/released');
const versions = readdirSync(root).sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));

/** Each folder of `e2e/released`, the oldest first. */
export const releases = versions.map((version) => {
  const folder = join(root, version);
  const json = (file: string) => JSON.parse(readFileSync(join(folder, file), 'utf8'));
  const has = (file: string) => existsSync(join(folder, file));
  return { version, folder, json, has };
});

export type Release = (typeof releases)[number];

export const releaseOf = (version: string) => releases.find((each) => each.version === version)!;

/** The files under a folder, sorted, by their paths from it with forward slashes. */
export function filesIn(folder: string) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
    .sort();
}

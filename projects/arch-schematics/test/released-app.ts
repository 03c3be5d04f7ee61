import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { newApp, withFiles } from './schematic-runner';

const release = join(__dirname, '../../../e2e/released/0.1.0');

/** The app of the program that was written with release 0.1.0. */
export async function releasedApp() {
  const files = readdirSync(join(release, 'src/app'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((path) => [relative(release, path), readFileSync(path, 'utf8')]);
  return withFiles(await newApp(), Object.fromEntries(files));
}

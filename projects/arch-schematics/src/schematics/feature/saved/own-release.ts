import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** This package's version. Its manifest is further up from the sources than from the bundle. */
export function ownRelease(folder = __dirname): string {
  const path = join(folder, 'package.json');
  const manifest = existsSync(path) ? readFileSync(path, 'utf8') : '{}';
  const { version } = JSON.parse(manifest) as { version?: string };
  return version ?? (dirname(folder) === folder ? 'unknown' : ownRelease(dirname(folder)));
}

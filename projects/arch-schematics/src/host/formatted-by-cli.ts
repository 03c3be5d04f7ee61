import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as Prettier from 'prettier';
import { hostProgram, isDryRun } from './host';

/**
 * Where `cliFormats`, whether it will give a new file the very format that we would. Formatting it
 * twice is a quarter of the time that `ng generate feature` takes. In any doubt, the answer is no.
 */
export async function isFormattedByCli(
  prettier: typeof Prettier,
  root: string,
  path: string,
  settings: Prettier.Options | null,
): Promise<boolean> {
  const isKnown = /\.(ts|css|scss|less)$/.test(path) || settings?.parser === 'angular';
  if (!isKnown || path.includes('.sass')) return false;
  const ignorePath = ['.gitignore', '.prettierignore'].map((name) => join(root, name));
  const info = await prettier.getFileInfo(join(root, path), { ignorePath, resolveConfig: false });
  return !info.ignored;
}

/** Whether this process is a real run of an `ng` that formats what it writes. */
export function cliFormats(root: string): boolean {
  if (isDryRun() || hostProgram() !== 'ng') return false;
  try {
    const { version } = createRequire(join(root, 'package.json'))('@angular/cli/package.json') as {
      version: string;
    };
    // By version, since the CLI is a bundle from 22.3 on, in which its formatter cannot be seen.
    return version.localeCompare('21.2.0', 'en', { numeric: true }) >= 0;
  } catch {
    return false;
  }
}

import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as Prettier from 'prettier';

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
export function cliFormats(): boolean {
  if (process.argv.some((arg) => /^(-d|--dry-run)\b/.test(arg))) return false;
  const loaded = Object.keys(createRequire(process.execPath).cache);
  return loaded.some((file) => /@angular.cli.src.utilities.prettier\.js$/.test(file));
}

import { SchematicsException } from '@angular-devkit/schematics';
import { accessSync, constants, lstatSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';

/**
 * Where a file of the workspace really is, or would be, once links are followed. Refuses a place
 * outside the workspace, and one where writing is sure to fail.
 */
export function destinationOf(root: string, path: string): string {
  const wanted = join(root, path);
  const existing = nearestExisting(wanted);
  const refuse = (cause: string): never => {
    throw new SchematicsException(`${path} cannot be written: ${cause} Nothing was written.`);
  };
  const name = relative(root, existing).replaceAll(sep, '/') || 'the workspace';

  const real = attempt(() => realpathSync(existing)) ?? refuse(`${name} is a link to nowhere.`);
  const fromRoot = relative(realpathSync(root), real);
  if (fromRoot.split(sep)[0] === '..' || isAbsolute(fromRoot)) {
    refuse(`${name} leads outside the workspace, to ${real}.`);
  }
  const stats = statSync(real);
  if (existing === wanted && !stats.isFile()) refuse('it exists, and is not a file.');
  if (existing !== wanted && !stats.isDirectory()) refuse(`${name} is not a folder.`);
  if (!isWritable(real)) refuse(`${name} is read-only.`);
  return join(real, relative(existing, wanted));
}

/** A link counts as existing even when its target does not, since writing would follow it. */
function nearestExisting(path: string): string {
  return attempt(() => lstatSync(path)) ? path : nearestExisting(dirname(path));
}

function isWritable(path: string): boolean {
  return attempt(() => (accessSync(path, constants.W_OK), true)) ?? false;
}

function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

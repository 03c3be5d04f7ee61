import { type SchematicContext, SchematicsException, type Tree } from '@angular-devkit/schematics';
import { installedVersion, packagesOf } from '../../workspace/packages';

/** The peer ranges of package.json, which a forced install gets past. */
export const supported = [
  { name: '@angular/core', label: 'Angular', lowest: '21.1.0', lastMajor: 22 },
  { name: 'rxjs', label: 'RxJS', lowest: '7.5.5', lastMajor: 7 },
] as const;

/** Refuses a workspace that is too old, and warns in one that is newer than any that was tested. */
export function checkVersions(tree: Tree, { logger }: SchematicContext): void {
  for (const { name, label, lowest, lastMajor } of supported) {
    const installed = installedVersion(tree, name);
    const version = installed ?? /^[~^]?(\d[\d.]*)/.exec(packagesOf(tree)[name] ?? '')?.[1];
    if (version === undefined) continue;
    const major = parseInt(version);
    // Of a range, only the major version is sure.
    const isOld = installed
      ? installed.localeCompare(lowest, 'en', { numeric: true }) < 0
      : major < parseInt(lowest);
    const mismatch = `arch-lib needs ${label} from ${lowest} to ${lastMajor}.x, and this workspace has ${version}.`;
    if (isOld)
      throw new SchematicsException(
        `${mismatch} Nothing was set up. Update ${label} first, or uninstall arch-lib.`,
      );
    if (major > lastMajor) logger.warn(`${mismatch} It may not work there.`);
  }
}

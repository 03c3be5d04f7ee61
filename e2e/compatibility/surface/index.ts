import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout } from '../../support';
import { filesIn, type Release } from '../releases';
import { exportNames } from './export-names';
import { toolNames } from './tool-names';

/** The texts that describe an API, under `api/`, `schematics/` and `manifest.json`. */
export type Surface = Record<string, string>;

export const surfaceOf = ({ folder }: Release) =>
  read(folder, join(folder, 'package/manifest.json'), join(folder, 'package/schematics'));

/** Other tests keep the reports under `api` true to the code. */
export const currentSurface = () =>
  read(checkout, join(checkout, 'package.json'), join(checkout, 'dist/arch-schematics'));

/** A line for each thing that a user's code or script can name. */
export const namesIn = (surface: Surface) =>
  new Set([...exportNames(surface), ...toolNames(surface)]);

export const gone = (before: Set<string>, after: Set<string>) =>
  [...before].filter((name) => !after.has(name));

function read(root: string, manifest: string, schematics: string): Surface {
  const texts = (prefix: string, folder: string) =>
    filesIn(folder)
      .filter((file) => /\.(md|json)$/.test(file))
      .map((file) => [`${prefix}/${file}`, readFileSync(join(folder, file), 'utf8')]);
  return Object.fromEntries([
    ['manifest.json', readFileSync(manifest, 'utf8')],
    ...texts('api', join(root, 'api')),
    ...texts('schematics', schematics),
  ]);
}

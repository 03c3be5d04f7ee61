import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout } from '../../support/places';
import { filesIn, type Release } from '../releases';
import { exportNames } from './export-names';
import { toolNames } from './tool-names';

/** The texts that describe an API, under `api/`, `schematics/` and `manifest.json`. */
export type Surface = Record<string, string>;

export const surfaceOf = ({ folder }: Release): Surface => ({
  'manifest.json': readFileSync(join(folder, 'package/manifest.json'), 'utf8'),
  ...textsIn('api', join(folder, 'api')),
  ...textsIn('schematics', join(folder, 'package/schematics')),
});

/** The part that needs no build. Other tests keep these reports true to the code. */
export const currentReports = (): Surface => textsIn('api', join(checkout, 'api'));

export const builtSurface = (): Surface => ({
  'manifest.json': readFileSync(join(checkout, 'package.json'), 'utf8'),
  ...currentReports(),
  ...textsIn('schematics', join(checkout, 'dist/arch-schematics')),
});

/** A line for each thing that a user's code or script can name. */
export const namesIn = (surface: Surface) =>
  new Set([...exportNames(surface), ...toolNames(surface)]);

export const gone = (before: Set<string>, after: Set<string>) =>
  [...before].filter((name) => !after.has(name));

function textsIn(prefix: string, folder: string): Surface {
  return Object.fromEntries(
    filesIn(folder)
      .filter((file) => /\.(md|json)$/.test(file))
      .map((file) => [`${prefix}/${file}`, readFileSync(join(folder, file), 'utf8')]),
  );
}

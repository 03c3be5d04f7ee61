import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout } from '../support';

const folder = join(checkout, 'dist/arch-lib/fesm2022');

export const bundleOf = (name: string) => readFileSync(join(folder, `${name}.mjs`), 'utf8');

/** Of every public entry point. Only a bundle tells a class from one whose type alone is exported. */
export function exportedValues() {
  return readdirSync(folder)
    .filter((file) => file.endsWith('.mjs') && file !== 'arch-lib-private.mjs')
    .flatMap((file) => /^export \{ (.*) \};/m.exec(bundleOf(file.slice(0, -4)))![1].split(', '));
}

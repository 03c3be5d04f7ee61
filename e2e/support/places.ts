import { mkdtempSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const checkout = resolve(__dirname, '../..');

/** The global setup passes these to the workers. */
export const runFolder = () => process.env['ARCH_E2E_RUN']!;
export const tarball = () => process.env['ARCH_E2E_TARBALL']!;

/** A new folder outside the checkout, removed when the run ends. */
export const scratchFolder = (name: string) => mkdtempSync(join(runFolder(), `${name}-`));

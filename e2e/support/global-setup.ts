import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkout } from './places';
import { run } from './run';

/**
 * Packs the tarball that every suite installs. For day-to-day work:
 * - `ARCH_E2E_APPS=folder` keeps installed packages there from run to run;
 * - `ARCH_E2E_BUILT=1` packs `dist` as it is, without building;
 * - `ARCH_E2E_KEEP=1` leaves the run's apps in place to look at;
 * - `ARCH_E2E_ALL=1` also runs the tests tagged `@slow`.
 */
export default async function globalSetup() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'arch-e2e-')));
  const flags = process.env['ARCH_E2E_BUILT'] ? ['--ignore-scripts'] : [];
  await run('npm', ['pack', '--pack-destination', folder, ...flags], { cwd: checkout });
  process.env['ARCH_E2E_RUN'] = folder;
  process.env['ARCH_E2E_TARBALL'] = join(folder, readdirSync(folder)[0]);

  return () => {
    if (process.env['ARCH_E2E_KEEP']) console.log(`The apps are in ${folder}`);
    else rmSync(folder, { recursive: true, force: true });
  };
}

/**
 * Unedited generated pages, with many records, a colleague and a network that fails.
 * `-g 'plain with reactive.*some title'` runs one variant. `ARCH_E2E_OFFICE=folder` keeps the
 * builds there and uses them again, until you delete them.
 */
import { type FlakyServer, serveApp, serveFlaky, type Server, test } from '../support';
import { inputChecks } from './input-checks';
import { type Checks, Office } from './office';
import { buildOffice, type Variant } from './office-app';
import { officeData } from './office-data';
import { requestChecks } from './request-checks';
import { recordChecks } from './record-checks';
import { placeChecks } from './place-checks';
import { savingChecks } from './saving-checks';
import { twoUsersChecks } from './two-users-checks';

const CHECKS: Checks[] = [
  savingChecks,
  twoUsersChecks,
  requestChecks,
  recordChecks,
  placeChecks,
  inputChecks,
  // One line for each topic.
];

/** CI has time for two, which between them have each kit and each kind of form. */
const VARIANTS: [Variant, string[]][] = [
  [{ angular: 21, ui: 'plain', forms: 'reactive' }, []],
  [{ angular: 22, ui: 'material', forms: 'signals' }, []],
  [{ angular: 22, ui: 'plain', forms: 'signals' }, ['@slow']],
  [{ angular: 22, ui: 'material', forms: 'reactive' }, ['@slow']],
];

for (const [variant, tag] of VARIANTS) {
  test.describe(`the office, ${variant.ui} with ${variant.forms} forms`, { tag }, () => {
    let built: string;
    let api: FlakyServer;
    let site: Server;

    test.beforeAll(async () => (built = await buildOffice(variant)));
    test.beforeEach(async ({ allowConsoleError }) => {
      allowConsoleError(/^Failed to load resource/);
      api = await serveFlaky(officeData());
      site = await serveApp(built, api);
    });
    test.afterEach(() => Promise.all([site.stop(), api.stop()]));

    for (const checks of CHECKS) {
      checks(async (page, path) => {
        await page.emulateMedia({ reducedMotion: 'reduce' });
        const office = new Office(page, site.url, variant);
        await office.visit(path);
        return { office, api };
      }, variant);
    }
  });
}

import { walkThrough } from '../consumer/crud';
import { generateAll } from '../generator/toolchain';
import { angularVersions, type App, expect, serveApp, serveJson, test } from '../support';
import { buildWhole, createReleasedApp, runSpecs } from './released-app';
import { checkEditedProgram } from './edited-program-checks';
import { filesIn, releases } from './releases';

/** Each part schematic, inside a released feature or on top of released parts. */
const parts = [
  'page later --feature customer --params year:number',
  'use-case later-save --feature order --inject OrderRepository.update',
  'view-model later-desk --feature customer --queries GetCustomer --commands SaveCustomer',
  'repository later-note --feature book',
  'scope later-visit --feature product --providers NoteViewModel --dependencies sessionScope',
  'reducer later-choice --feature product --state picked?:Product',
].map((command) => command.split(' '));

/** Refs to released features that are in memory, on a server, paged, and with another id. */
const refs = 'title,productId:ref(product),customerId:ref(customer),orderId?:ref(order)';
const referrer = ['feature', 'complaint', '--fields', refs];

for (const release of releases) {
  for (const angular of angularVersions) {
    const tag = angular === 21 ? [] : '@slow';

    test.describe(`the program of ${release.version} on Angular ${angular}`, { tag }, () => {
      test.describe.configure({ mode: 'serial' });
      let app: App;
      let built: string | undefined;
      // A filter may leave out the test that builds, so those that need the build ask for it too.
      const build = async () => (built ??= await buildWhole(app));

      test.beforeAll(async () => {
        app = await createReleasedApp(release, angular);
      });

      test('builds with no warning, and with every sample', async () => {
        await build();
        const stats = ['stats.json', 'browser-stats.json']
          .map((name) => `dist/shop/${name}`)
          .find((path) => app.exists(path))!;
        const samples = filesIn(app.path('src/manual'))
          .filter((file) => /(?<!\.spec|\.worker)\.ts$/.test(file))
          .map((file) => `src/manual/${file}`);
        expect(samples).not.toEqual([]);
        const bundled = JSON.parse(app.read(stats)).inputs;
        expect(samples.filter((file) => !(file in bundled))).toEqual([]);
      });

      test('passes every one of its specs', () => runSpecs(app));

      test('creates, edits and deletes in memory and on a server', async ({ page }) => {
        const customers = [{ id: '1', name: 'Corner shop' }];
        const api = await serveJson({ customers, orders: [], tickets: [] });
        const site = await serveApp(await build(), api);
        try {
          await page.goto(`${site.url}/products`);
          await walkThrough(page, 'product', 'Products');
          expect(api.requests).toEqual([]);

          await page.goto(`${site.url}/customers`);
          await expect(page.getByRole('link', { name: 'Corner shop' })).toBeVisible();
          await walkThrough(page, 'customer', 'Customers');
          const verbs = api.requests.map((line) => line.split(' ')[0]);
          expect(verbs.filter((verb) => verb !== 'GET')).toEqual(['POST', 'PUT', 'DELETE']);
          expect(api.data().customers).toEqual(customers);
        } finally {
          await page.close();
          await Promise.all([site.stop(), api.stop()]);
        }
      });

      if (release.version === '0.2.0') checkEditedProgram(angular, build);

      test('has feature specs that still mean what they did', async () => {
        const command = 'node_modules/arch-lib/dist/arch-schematics/cli.js';
        const asRead = release.json('specs-as-read.json');
        for (const file of filesIn(app.path('specs'))) {
          const args = [command, 'validate', `specs/${file}`, '--format=json'];
          const { stdout } = await app.run('node', args);
          expect(JSON.parse(stdout).spec, file).toMatchObject(asRead[file]);
        }
      });

      test("still builds once today's schematics have added to it", async () => {
        const specs = filesIn(app.path('specs'));
        const features = specs.map((file) => ['feature', '--spec', `specs/${file}`]);
        // An edit that a schematic cannot make is only a warning.
        const warnings = await generateAll(app, [...parts, ...features, referrer]);
        const isAboutStylesheet = (line: string) => line.includes('is from an earlier release');
        expect(warnings.filter((line) => !isAboutStylesheet(line))).toEqual([]);
        // Release 0.1.0 wrote none, so its program gets today's.
        expect(warnings.some(isAboutStylesheet)).toBe(release.version !== '0.1.0');

        const files = filesIn(app.path('src/app/features')).join('\n');
        for (const [, name, , feature] of parts) {
          expect(files).toMatch(new RegExp(`^${feature}/.*${name}`, 'm'));
        }
        for (const { name } of Object.values<any>(release.json('specs-as-read.json'))) {
          expect(files).toContain(`${name}/data/http-${name}-repository.ts`);
        }
        const routes = (name: string) => app.read(`src/app/features/${name}/${name}.routes.ts`);
        expect(routes('customer')).toContain('later-page.routes');
        expect(routes('order')).toContain('LaterSave');
        expect(routes('book')).toMatch(/laterNoteRepository/i);
        // With all of these, the first load reaches the size at which a new app's budget warns.
        app.write({ 'angular.json': (text) => text.replace('"500kB"', '"520kB"') });
        built = await buildWhole(app);
      });

      test('lets a new feature pick, name and link its records', async ({ page }) => {
        const order = { id: 7, number: 7, title: 'Spring order', codes: [], placed: '2025-03-01' };
        const api = await serveJson({
          customers: [{ id: '1', name: 'Corner shop' }],
          orders: [order],
        });
        const site = await serveApp(await build(), api);
        try {
          await page.goto(`${site.url}/products/new`);
          await page.getByLabel('Name').fill('Teapot');
          await page.getByRole('button', { name: 'Save' }).click();
          await expect(page.getByRole('heading', { name: 'Teapot' })).toBeVisible();
          // The product lives in memory, and this shell has no menu to leave by.
          await page.evaluate(() => {
            history.pushState(null, '', '/complaints/new');
            dispatchEvent(new PopStateEvent('popstate'));
          });

          await page.getByLabel('Title').fill('Chipped');
          const picks = { Product: 'Teapot', Customer: 'Corner shop', Order: 'Spring order' };
          for (const [name, record] of Object.entries(picks)) {
            await page.getByRole('combobox', { name }).click();
            await page.getByRole('option', { name: record }).click();
          }
          await page.getByRole('button', { name: 'Save' }).click();
          await expect(page.locator('dd a')).toHaveText(Object.values(picks));
          await page.getByRole('link', { name: 'Spring order' }).click();
          await expect(page).toHaveURL(/\/orders\/7$/);
          await expect(page.getByRole('heading', { name: 'Spring order' })).toBeVisible();
        } finally {
          await page.close();
          await Promise.all([site.stop(), api.stop()]);
        }
      });
    });
  }
}

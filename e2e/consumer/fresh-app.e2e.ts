import {
  angularVersions,
  type App,
  createBareApp,
  expect,
  serveApp,
  serveJson,
  type Server,
  tarball,
  test,
} from '../support';
import { walkThrough } from './crud';

for (const angular of angularVersions) {
  test.describe(`a fresh app on Angular ${angular}`, () => {
    test.describe.configure({ mode: 'serial' });
    let app: App;
    let api: Awaited<ReturnType<typeof serveJson<{ customers: { id: string; name: string }[] }>>>;
    let site: Server | undefined;

    test.beforeAll(async () => {
      app = await createBareApp({ angular });
      api = await serveJson({ customers: [{ id: '1', name: 'Corner shop' }] });
    });
    test.afterAll(() => Promise.all([site?.stop(), api?.stop()]));

    test('ng add installs at most ten packages', async () => {
      const installed = () => Object.keys(JSON.parse(app.read('package-lock.json')).packages);
      const before = new Set(installed());
      await app.ng(['add', tarball(), '--skip-confirmation']);
      const added = installed().filter((path) => !before.has(path));
      expect(added).toContain('node_modules/arch-lib');
      expect(added.length, added.join()).toBeLessThanOrEqual(10);
      expect(JSON.parse(app.read('node_modules/@angular/core/package.json')).version).toMatch(
        new RegExp(`^${angular}\\.`),
      );
    });

    test('ng generate makes features, and still makes components', async () => {
      const { output } = await app.ng('generate feature product');
      expect(output).toContain('http://localhost:4200/products');
      await app.ng('generate feature customer --api /api/customers');
      await app.ng('generate component banner');
      expect(app.exists('src/app/banner/banner.ts')).toBe(true);
    });

    test('ng build bundles the runtime and no tool code', async () => {
      site = await serveApp(await app.build('--stats-json'), api);
      const stats = ['stats.json', 'browser-stats.json']
        .map((name) => `dist/shop/${name}`)
        .find((path) => app.exists(path))!;
      const ours = Object.keys(JSON.parse(app.read(stats)).inputs).filter((path) =>
        path.includes('node_modules/arch-lib/'),
      );
      expect(ours).not.toEqual([]);
      expect(ours.filter((path) => !path.includes('/fesm2022/'))).toEqual([]);
    });

    test('ng test passes the app’s own spec and the generated ones', async () => {
      const { output } = await app.ng('test --watch=false --reporters=verbose');
      expect(output).toContain('app.spec.ts');
      expect(output).toContain('features/product');
    });

    test('a product is created, listed, shown, edited and deleted in memory', async ({ page }) => {
      await page.goto(`${site!.url}/products`);
      await expect(page.locator('arch-status')).toBeAttached();
      await walkThrough(page, 'product', 'Products');
    });

    test('a customer is created, listed, shown, edited and deleted on the server', async ({
      page,
    }) => {
      await page.goto(`${site!.url}/customers`);
      await expect(page.getByRole('link', { name: 'Corner shop' })).toBeVisible();
      await walkThrough(page, 'customer', 'Customers');
      const writes = api.requests
        .map((line) => line.split(' ')[0])
        .filter((verb) => verb !== 'GET');
      expect(writes).toEqual(['POST', expect.stringMatching(/PUT|PATCH/), 'DELETE']);
      expect(api.data().customers).toEqual([{ id: '1', name: 'Corner shop' }]);
    });

    test('a failure shows while the server is down, and retry works', async ({
      page,
      allowConsoleError,
    }) => {
      allowConsoleError(/Failed to load resource/);
      await api.stop();
      await page.goto(`${site!.url}/customers`);
      const retry = page.getByRole('button', { name: 'Retry' });
      await expect(page.getByRole('main').getByRole('alert')).toHaveText(/\w/);
      await api.start();
      await retry.click();
      await expect(page.getByRole('link', { name: 'Corner shop' })).toBeVisible();
      await expect(retry).toHaveCount(0);
    });

    test('a double click on Save makes one record', async ({ page }) => {
      await page.goto(`${site!.url}/customers/new`);
      await page.getByLabel('Name').fill('Bakery');
      await page.getByRole('button', { name: 'Save' }).dblclick();
      await expect(page.getByRole('heading', { name: 'Bakery' })).toBeVisible();
      await page.waitForLoadState('networkidle');
      expect(api.data().customers.filter(({ name }) => name === 'Bakery')).toHaveLength(1);
    });
  });
}

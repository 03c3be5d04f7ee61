import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runJest, toolConfig, toolPackages } from '../generator/toolchain';
import {
  type App,
  checkout,
  createApp,
  expect,
  followManual,
  serveApp,
  type Server,
  test,
} from '../support';

test.describe.configure({ mode: 'serial' });
let app: App;

test.beforeAll(async () => {
  app = await createApp({ angular: 22, packages: toolPackages(22) });
  await followManual(app, readFileSync(join(checkout, 'docs/tutorial.md'), 'utf8'));
});

test.describe("the tutorial's app", () => {
  let built: string;
  let site: Server;

  test.beforeAll(async () => (built = await app.build()));
  test.beforeEach(async ({ page }) => {
    site = await serveApp(built);
    await page.goto(site.url);
  });
  test.afterEach(() => site.stop());

  test('has a search page that is kept, and follows an edit', async ({ page }) => {
    const found = page.getByRole('main').getByRole('listitem');
    await page.getByRole('link', { name: 'Search' }).click();
    await expect(found).toHaveCount(30);
    await page.getByLabel('Name').fill('lamp');
    await expect(found.filter({ hasNotText: 'lamp' })).toHaveCount(0);

    await found.first().getByRole('link').click();
    await page.getByRole('link', { name: 'Edit' }).click();
    await expect(page.getByRole('heading', { name: 'Edit product' })).toBeVisible();
    await page.getByLabel('Name').fill('My lamp');
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(page.getByRole('heading', { name: 'My lamp' })).toBeVisible();
    await page.evaluate(() => history.go(-2));
    await expect(found.first()).toHaveText('My lamp');
    await expect(page.getByLabel('Name')).toHaveValue('lamp');
  });

  test("lists a new review on its product's page", async ({ page }) => {
    for (const name of ['Reviews', 'New review']) await page.getByRole('link', { name }).click();
    await page.getByLabel('Title').fill('Bright');
    await page.getByLabel('Stars').fill('5');
    await page.getByRole('combobox', { name: 'Product' }).fill('lamp');
    await page.getByRole('option', { name: 'lamp' }).first().click();
    await page.getByRole('button', { name: 'Save' }).click();
    await page.getByRole('link', { name: 'lamp' }).click();
    await expect(page.getByRole('link', { name: 'Bright' })).toBeVisible();
  });

  test("has the update's field beside the reader's edit", async ({ page }) => {
    await expect(page.getByRole('columnheader', { name: 'Stock' })).toBeVisible();
    await page.getByRole('link', { name: 'New product' }).click();
    await expect(page.getByLabel('Price')).toHaveAccessibleDescription('With tax');
    await expect(page.getByLabel('Stock')).toBeEditable();
  });
});

test("its specs pass under Vitest, and the kit's own under Vitest and Jest", async () => {
  // Without the kit's source, so that the specs can only reach the installed package.
  const kitSpecs = (path: string) =>
    !/testing.src.*(?<!\.spec)\.ts$|\.json$|(setup|parity)\.ts$/.test(path);
  for (const folder of ['testing', 'test']) {
    cpSync(join(checkout, 'projects/arch-lib', folder), app.path(`src/kit/${folder}`), {
      recursive: true,
      filter: kitSpecs,
    });
  }
  const { output } = await app.ng('test --watch=false --reporters=verbose');
  for (const name of ['never shows the results', 'catches a naive search', 'whoever provides it']) {
    expect(output).toContain(name);
  }

  app.write(toolConfig('zoneless'));
  const { count, failures } = await runJest(app, { kit: 'src/kit' });
  expect(failures).toEqual([]);
  expect(count).toBeGreaterThan(25);
});

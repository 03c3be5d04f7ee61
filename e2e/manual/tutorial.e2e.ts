import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runJest, toolConfig, toolPackages } from '../generator/toolchain';
import { type App, checkout, createApp, expect, serveApp, test } from '../support';

test.describe.configure({ mode: 'serial' });
let app: App;

test.beforeAll(async () => {
  app = await createApp({ angular: 22, packages: toolPackages(22) });
  const tutorial = readFileSync(join(checkout, 'docs/tutorial.md'), 'utf8');
  for (const [, language, block] of tutorial.matchAll(/^```(\w+)\n([^]*?)^```/gm)) {
    if (language === 'sh') {
      for (const [line] of block.matchAll(/^ng generate .*/gm)) await app.run('sh', ['-c', line]);
    } else {
      const [heading, file] = /^\S+ (\S+).*\n/.exec(block)!;
      app.write({ [file]: block.slice(heading.length) });
    }
  }
});

test("the tutorial's app does what the tutorial says", async ({ page }) => {
  const site = await serveApp(await app.build());
  try {
    await page.goto(site.url);
    for (const name of ['Lamp', 'Chair']) {
      await page.getByRole('link', { name: 'New product' }).click();
      await page.getByLabel('Name').fill(name);
      await page.getByLabel('Price').fill('10');
      await page.getByRole('button', { name: 'Save' }).click();
      await expect(page.getByRole('heading', { name })).toBeVisible();
      await page.locator('a[href="/products"]').first().click();
    }
    await page.getByRole('link', { name: 'Search' }).click();
    await expect(page.getByRole('listitem')).toHaveText(['Lamp', 'Chair']);
    await page.getByLabel('Name').fill('la');
    await expect(page.getByRole('listitem')).toHaveText(['Lamp']);

    await page.getByRole('link', { name: 'Lamp' }).click();
    await expect(page.getByRole('heading', { name: 'Lamp' })).toBeVisible();
    await page.goBack();
    await expect(page.getByLabel('Name')).toHaveValue('la');

    for (const name of ['Lamp', 'Edit']) await page.getByRole('link', { name }).click();
    await expect(page.getByRole('heading', { name: 'Edit product' })).toBeVisible();
    await page.getByLabel('Name').fill('Lantern');
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(page.getByRole('heading', { name: 'Lantern' })).toBeVisible();
    await page.evaluate(() => history.go(-2));
    await expect(page.getByRole('listitem')).toHaveText(['Lantern']);
  } finally {
    await site.stop();
  }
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

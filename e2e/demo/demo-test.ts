import type { Page } from '@playwright/test';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { test as base, checkout, expect, run, serveApp, serveJson } from '../support';
import { runFolder } from '../support/places';

interface Data {
  products: { id: number; name: string; favourite: boolean }[];
  orders: object[];
}

/** The first worker to come builds the demo, and any other waits for it. */
async function buildOnce() {
  const folder = join(runFolder(), 'demo');
  const report = join(folder, 'problems.txt');
  if (mkdirSync(folder, { recursive: true })) {
    const args = ['node_modules/@angular/cli/bin/ng.js', 'build', 'demo', '--source-map=false'];
    const { status, output } = await run(
      process.execPath,
      [...args, `--output-path=${folder}/dist`],
      {
        cwd: checkout,
        mayFail: true,
        // `npm run typecheck` does that, and it is half the cost of the build.
        env: { ...process.env, NG_BUILD_TYPE_CHECK: '0' },
      },
    );
    writeFileSync(`${report}.part`, status || /warning/i.test(output) ? `Build: ${output}` : '');
    renameSync(`${report}.part`, report);
  }
  while (!existsSync(report)) await setTimeout(250);
  expect(readFileSync(report, 'utf8')).toBe('');
  return join(folder, 'dist/browser');
}

async function startApi() {
  const { seed } = await import(pathToFileURL(`${checkout}/projects/demo/server/seed.mjs`).href);
  const api = await serveJson<Data>(seed());
  return { ...api, data: () => api.data() as Data };
}

/** Gives each test the demo at `baseURL`, over an API of its own with fresh data. */
export const test = base.extend<{ api: Awaited<ReturnType<typeof startApi>> }>({
  // Wide enough for the inspector to be open from the start.
  viewport: { width: 1360, height: 800 },
  contextOptions: { reducedMotion: 'reduce' },
  // Playwright reads a fixture's dependencies from this pattern, so it must be there.
  // eslint-disable-next-line no-empty-pattern
  api: async ({}, use) => {
    const api = await startApi();
    await use(api);
    await api.stop();
  },
  baseURL: async ({ api }, use) => {
    const app = await serveApp(await buildOnce(), api);
    await use(app.url);
    await app.stop();
  },
});

export { expect };

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const link = (page: Page, name: string | RegExp) =>
  page.getByRole('link', { name, exact: true });
export const heading = (page: Page) => page.getByRole('heading', { level: 1 });
export const cards = (page: Page) => page.locator('app-product-card a');
export const basketLink = (page: Page) => link(page, /^Basket \d+$/);

/** The rows of one part of the inspector. */
export const inspected = (page: Page, part: 'Tasks' | 'Cache' | 'ViewModels' | 'Scopes') =>
  page.getByRole('region', { name: part }).getByRole('listitem');

export const setFailures = (page: Page, name: 'None' | 'Writes' | 'All') =>
  page.getByRole('radiogroup', { name: 'Failures' }).getByRole('radio', { name }).check();

/** Keeps matching requests from the server until `release`, so that no test depends on a delay. */
export async function hold(page: Page, url: RegExp) {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(url, (route) => released.then(() => route.continue()));
  return release;
}

export const address = {
  Name: 'Test recipient',
  'Street and number': '1 Example Street',
  Postcode: '12345',
  City: 'Sample Town',
};

export async function fillAddress(page: Page) {
  for (const [label, text] of Object.entries(address)) await page.getByLabel(label).fill(text);
}

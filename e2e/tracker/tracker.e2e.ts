import { join } from 'node:path';
import { type App, checkout, createApp, expect, inFirefox, serveApp, test } from '../support';
import { serveTrackerApi } from './tracker-api';
import { generateTracker } from './tracker-app';
import { trackerChecks, trackerFlows } from './tracker-checks';

let app: App;
let built: string;

test.beforeAll(async () => {
  app = await createApp();
  await generateTracker(app);
  built = await app.build();
});

trackerChecks(() => built);
inFirefox(() => trackerFlows(() => built));

test('a click on Next shows the first rows of that page', async ({ page }) => {
  const api = await serveTrackerApi();
  const site = await serveApp(built, api);
  try {
    await page.goto(`${site.url}/tickets`);
    await page.getByRole('link', { name: 'Next' }).click();
    await expect(page.getByRole('link', { name: 'Totals are wrong 51' })).toBeInViewport();
  } finally {
    await Promise.all([site.stop(), api.stop()]);
  }
});

test('features that refer to each other, or to themselves, have no import cycle', async () => {
  const rules = {
    forbidden: [{ name: 'cycle', severity: 'error', from: {}, to: { circular: true } }],
    options: { doNotFollow: 'node_modules', exclude: 'node_modules', tsPreCompilationDeps: true },
  };
  app.write({ 'cycles.json': JSON.stringify(rules) });
  const depcruise = join(checkout, 'node_modules/.bin/depcruise');
  const { output } = await app.run(depcruise, ['src/app', '--config', 'cycles.json']);
  expect(output).toMatch(/no dependency violations found \(\d{3} modules/);
});

import { join } from 'node:path';
import { type App, checkout, createApp, expect, test } from '../support';
import { generateTracker } from './tracker-app';
import { trackerChecks } from './tracker-checks';

let app: App;
let built: string;

test.beforeAll(async () => {
  app = await createApp();
  await generateTracker(app);
  built = await app.build();
});

trackerChecks(() => built);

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

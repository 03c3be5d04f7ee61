import { checkout, expect, run, test } from '../support';

test('imports run one way, with no cycle', async () => {
  const cruise = 'node_modules/dependency-cruiser/bin/dependency-cruise.mjs';
  const { status, output } = await run('node', [cruise, 'projects'], {
    cwd: checkout,
    mayFail: true,
  });
  expect(status, output).toBe(0);
  // A run that had read no TypeScript would pass too.
  expect(Number(/(\d+) modules/.exec(output)?.[1])).toBeGreaterThan(200);
});

test('the API reports match the built package', async () => {
  const { status, output } = await run('node', ['scripts/api-reports.mjs'], {
    cwd: checkout,
    mayFail: true,
  });
  expect(status, output).toBe(0);
});

import { checkout, expect, run, test } from '../support';

test('the API reports match the built package', async () => {
  const { status, output } = await run('node', ['scripts/api-reports.mjs'], {
    cwd: checkout,
    mayFail: true,
  });
  expect(status, output).toBe(0);
});

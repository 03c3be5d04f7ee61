import { button, expect, inspected, link, test } from './demo-test';

test('the forecast runs in a worker, which cancelling or leaving ends', async ({ page }) => {
  await page.goto('/report');
  await page.getByRole('radio', { name: 'Thorough' }).check();
  await button(page, 'Run forecast').click();
  const progress = page.getByRole('progressbar', { name: 'Forecast' });
  await expect(progress).toHaveAttribute('value', /^0\.\d+$/, { timeout: 60_000 });
  expect(page.workers()).toHaveLength(1);

  await button(page, 'Cancel').click();
  await expect(progress).toBeHidden();
  await expect(inspected(page, 'Tasks').first()).toContainText(/forecast.*cancelled/);
  await expect.poll(() => page.workers().length).toBe(0);

  await page.getByRole('radio', { name: 'Quick' }).check();
  await button(page, 'Run forecast').click();
  const rows = page.getByRole('table', { name: 'over 2,000 trials' }).locator('tbody tr');
  await expect(rows).toHaveCount(8);
  // Five a week is 21 in the month on average, which uses up 16 in stock 90 times in 100.
  const planter = rows.filter({ hasText: 'Dipped cobalt planter' }).getByRole('cell');
  await expect(planter).toHaveText(['16', /^(8[6-9]|9[0-5])%$/]);

  await page.getByRole('radio', { name: 'Thorough' }).check();
  const started = page.waitForEvent('worker');
  await button(page, 'Run forecast').click();
  await started;
  await link(page, 'Catalogue').click();
  await expect.poll(() => page.workers().length).toBe(0);
});

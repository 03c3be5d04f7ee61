import { button, cards, expect, hold, inspected, link, setFailures, test } from './demo-test';

test('a favourite shows at once, and is taken back if the write fails', async ({ page, api }) => {
  await page.goto('/products/1');
  const favourite = button(page, 'Favourite');
  await expect(favourite).toHaveAttribute('aria-pressed', 'false');
  await setFailures(page, 'Writes');
  await page.getByLabel('Latency', { exact: true }).fill('3000');

  // The simulated latency is a timer, so the write stays in flight while the clock stands still.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 600_000);
  await favourite.click();
  await page.clock.runFor(2900);
  await expect(favourite).toHaveAttribute('aria-pressed', 'true');
  await expect(inspected(page, 'Tasks').first()).toContainText(/setFavourite.*running/);

  await page.clock.runFor(200);
  await expect(favourite).toHaveAttribute('aria-pressed', 'false');
  await expect(page.getByRole('alert')).toHaveText('The inspector made this request fail.');
  // A 5xx does not say whether the write was made, so the product is read again.
  await expect(inspected(page, 'Tasks')).toContainText([
    /after SetFavourite/,
    /setFavourite.*failed/,
  ]);
  expect(api.data().products[0].favourite).toBe(false);
});

test('queued writes finish after their page is left, and reach the catalogue', async ({
  page,
  api,
}) => {
  await page.goto('/');
  await cards(page).first().click();
  const favourite = button(page, 'Favourite');
  await expect(favourite).toBeVisible();
  const release = await hold(page, /api\/products\/1$/);
  for (const pressed of ['true', 'false', 'true']) {
    await favourite.click();
    await expect(favourite).toHaveAttribute('aria-pressed', pressed);
  }
  await link(page, 'Back to the catalogue').click();
  await expect(inspected(page, 'ViewModels')).toHaveText([/^CatalogueViewModel/]);
  await expect(page.getByText('3 in flight')).toBeVisible();

  release();
  await expect(page.getByText('0 in flight')).toBeVisible();
  await expect(cards(page).first().getByRole('img', { name: 'Favourite' })).toBeVisible();
  expect(api.requests.filter((line) => line.startsWith('PATCH'))).toHaveLength(3);
  expect(api.data().products[0].favourite).toBe(true);
});

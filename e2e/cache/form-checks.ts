import type { Page } from '@playwright/test';
import { expect, test } from '../support';
import type { Open } from './stage';

export function formChecks(open: Open): void {
  /** On the lamp's page, whose price has since changed behind the app's back. */
  async function openOutdated(page: Page): ReturnType<Open> {
    const opened = await open(page, '/products/1');
    await expect(opened.tab.heading).toHaveText('Lamp');
    await page.request.patch(`${opened.api.url}/api/products/1`, {
      headers: { cookie: 'user=ann' },
      data: { price: 99, tags: ['new'] },
    });
    return opened;
  }
  const merged = { id: 1, name: 'Torch', price: 99, tags: ['new'] };

  test('typing survives a refresh, and the other fields follow', async ({ page }) => {
    const { tab, api } = await openOutdated(page);
    const answer = api.hold(/GET/);
    await tab.follow('Edit');
    await expect(tab.field('Price')).toHaveValue('10');
    await tab.field('Name').fill('Tch');
    await tab.field('Name').press('Home');
    await tab.field('Name').press('ArrowRight');

    answer();

    await expect(tab.field('Price')).toHaveValue('99');
    await expect(tab.field('Tags 1')).toHaveValue('new');
    await page.keyboard.type('or');
    await expect(tab.field('Name')).toHaveValue('Torch');
  });

  test("typing survives another tab's save, and its delete", async ({ page }) => {
    const { tab } = await open(page, '/products/1/edit');
    await tab.field('Name').fill('Torch');
    const other = await tab.openAnother('/products/1/edit');

    await other.save({ Name: 'Lantern', Price: '12' });
    await expect(tab.field('Price')).toHaveValue('12');
    await expect(tab.field('Name')).toHaveValue('Torch');

    await other.delete();
    await expect(tab.badge).toHaveText('1 for 20');
    await expect(tab.field('Name')).toHaveValue('Torch');
  });

  test('a save before the refresh has answered puts no old value back', async ({ page }) => {
    const { tab, api } = await openOutdated(page);
    const answer = api.hold(/GET \/api\/products\/1/);
    await tab.follow('Edit');
    await expect(tab.field('Price')).toHaveValue('10');
    await tab.save({ Name: 'Torch' });
    await tab.follow('All');
    await expect(tab.heading).toHaveText('Products');

    answer();

    await expect(tab.status).toContainText('Product saved.');
    expect(api.products()[0]).toEqual(merged);
  });

  test('a save does not undo that of an earlier visit that is still under way', async ({
    page,
  }) => {
    const { tab, api } = await open(page, '/products/1/edit');
    const answer = api.hold(/PUT/);
    await tab.save({ Name: 'Torch' });
    await tab.follow('Cancel', 'Edit');
    await expect(tab.field('Name')).toHaveValue('Lamp');
    await tab.save({ Price: '12' });

    answer();

    await expect(tab.badge).toHaveText('2 for 32');
    expect(api.products()[0]).toEqual({ id: 1, name: 'Torch', price: 12 });
  });

  test('a failed refresh leaves the form, which saves later', async ({
    page,
    allowConsoleError,
  }) => {
    allowConsoleError(/status of 500/);
    const { tab, api } = await openOutdated(page);
    const recover = api.fail(/GET/);
    const failed = page.waitForResponse((response) => response.status() === 500);
    await tab.follow('Edit');
    await failed;
    await tab.save({ Name: 'Torch' });
    await expect(page.locator('form .arch-problem')).not.toBeEmpty();

    recover();
    await tab.press('Save');

    await expect(tab.heading).toHaveText('Torch');
    expect(api.products()[0]).toEqual(merged);
  });
}

import { expect, test } from '../support';
import type { Open } from './stage';

export function agreementChecks(open: Open): void {
  test('every page, the badge and other tabs agree after each write', async ({ page }) => {
    const { tab } = await open(page, '/kept');
    await tab.field('Note').fill('Still here');
    const list = await tab.openAnother('/products');
    const detail = await tab.openAnother('/products/1');
    const agreeOn = async (names: string[], sum: string): Promise<void> => {
      for (const each of [tab, list, detail]) await expect(each.badge).toHaveText(sum);
      await expect(list.rows).toHaveText(names);
      await tab.follow('Kept');
      await expect(page.locator('main li')).toHaveText(names);
      await expect(tab.field('Note')).toHaveValue('Still here');
      await tab.follow('All');
      await expect(tab.rows).toHaveText(names);
    };
    await agreeOn(['Lamp', 'Chair'], '2 for 30');

    await tab.follow('New product');
    await tab.save({ Name: 'Desk', Price: '5' });
    await expect(tab.heading).toHaveText('Desk');
    await agreeOn(['Lamp', 'Chair', 'Desk'], '3 for 35');

    await tab.follow('Lamp', 'Edit');
    await tab.save({ Name: 'Torch', Price: '11' });
    for (const each of [tab, detail]) await expect(each.heading).toHaveText('Torch');
    await agreeOn(['Torch', 'Chair', 'Desk'], '3 for 36');

    await tab.follow('Torch');
    await tab.delete();
    await expect(detail.heading).toHaveText('Product not found');
    await agreeOn(['Chair', 'Desk'], '2 for 25');
  });

  for (const [path, names, sum] of [
    ['new', ['Lamp', 'Chair', 'Desk'], '3 for 35'],
    ['1/edit', ['Desk', 'Chair'], '2 for 25'],
  ] as const) {
    test(`a save from ${path} that is left at once reaches the list`, async ({ page }) => {
      const { tab, api } = await open(page, `/products/${path}`);
      const other = await tab.openAnother('/products');
      await expect(tab.field('Name')).toBeVisible();
      const answer = api.hold(/POST|products\/1/);
      await tab.save({ Name: 'Desk', Price: '5' });
      await tab.follow('All');
      await expect(tab.rows).toHaveText(['Lamp', 'Chair']);

      answer();

      await expect(tab.status).toContainText('Product saved.');
      for (const each of [tab, other]) {
        await expect(each.rows).toHaveText([...names]);
        await expect(each.badge).toHaveText(sum);
      }
    });
  }

  test('a delete that is left at once reaches the list', async ({ page }) => {
    const { tab, api } = await open(page, '/products/1');
    const answer = api.hold(/DELETE/);
    await tab.delete();
    await tab.follow('All');
    await expect(tab.rows).toHaveText(['Lamp', 'Chair']);

    answer();

    await expect(tab.status).toContainText('Product deleted.');
    await expect(tab.rows).toHaveText(['Chair']);
  });

  test('a deleted record is no error, and never shows again', async ({
    page,
    allowConsoleError,
  }) => {
    const { tab, api } = await open(page, '/products/2');
    // By way of the form, which leaves the record in the history twice.
    await tab.follow('Back to products', 'Lamp', 'Edit', 'Cancel');
    await expect(tab.heading).toHaveText('Lamp');
    const whileDeleting = await tab.recordTexts();
    await tab.delete();
    await expect(tab.rows).toHaveText(['Chair']);

    await expect(tab.status).toContainText('Product deleted.');
    expect((await whileDeleting()).join()).not.toMatch(/not found|could not|New product.*Lamp/i);
    const sinceDelete = api.requests.slice(api.requests.indexOf('ann DELETE /api/products/1'));
    expect(sinceDelete).not.toContain('ann GET /api/products/1');

    allowConsoleError(/status of 404/);
    const goingBack = await tab.recordTexts();
    await page.goBack();
    // The record's entries are passed over, and so is the list before them.
    await expect(tab.heading).toHaveText('Chair');
    expect((await goingBack()).join()).not.toMatch(/Lamp|Edit product/);
  });

  test('a list that was seen has its rows in the first frame', async ({ page }) => {
    const { tab, api } = await open(page, '/products');
    await tab.follow('Lamp');
    await expect(tab.heading).toHaveText('Lamp');
    api.hold(/GET/);
    const frames = await tab.recordTexts('frames');

    await tab.follow('All');

    await expect(tab.heading).toHaveText('Products');
    const firstFrame = async () => (await frames()).find((text) => text.includes('New product'));
    await expect.poll(firstFrame).toMatch(/Lamp.*Chair/s);
  });

  test('a scrolled list of ten pages keeps its place when a row changes', async ({ page }) => {
    const { tab } = await open(page, '/lines');
    const row = (name: string) => page.getByRole('link', { name, exact: true });
    for (let last = 20; last < 200; last += 20) await row(`Line ${last}`).scrollIntoViewIfNeeded();
    await expect(tab.rows).toHaveCount(200);
    await row('Line 150').scrollIntoViewIfNeeded();
    const scrolled = await page.evaluate(() => scrollY);
    const neighbour = await row('Line 151').elementHandle();
    const texts = await tab.recordTexts();

    await (await tab.openAnother('/lines/150/edit')).save({ Name: 'Changed' });

    await expect(row('Changed')).toBeInViewport();
    await expect(tab.rows.nth(149)).toHaveText('Changed');
    await expect(tab.rows).toHaveCount(200);
    expect(scrolled).toBeGreaterThan(3000);
    expect(await page.evaluate(() => scrollY)).toBe(scrolled);
    expect(await neighbour?.evaluate((link) => link.isConnected)).toBe(true);
    expect((await texts()).filter((text) => !text.includes('Line 200'))).toEqual([]);
  });

  test('a change of user refetches nothing, and leaves nothing', async ({ page }) => {
    const { tab, api } = await open(page, '/kept');
    await tab.field('Note').fill('Private');
    await tab.follow('All', 'Lamp');
    await expect(tab.heading).toHaveText('Lamp');
    const answerAnn = api.hold(/ann GET/);
    const before = api.requests.length;
    await tab.follow('All');
    await expect.poll(() => api.requests.slice(before)).toEqual(['ann GET /api/products']);

    await tab.press('Sign out');
    await expect(tab.heading).toHaveText('Welcome');
    await expect(tab.badge).toBeEmpty();
    const texts = await tab.recordTexts();
    answerAnn();
    await tab.press('Be Bob');
    await tab.follow('All', 'Bench');
    await expect(tab.heading).toHaveText('Bench');
    await tab.follow('Kept');

    await expect(page.locator('main li')).toHaveText(['Bench']);
    await expect(tab.field('Note')).toHaveValue('');
    expect((await texts()).join()).not.toMatch(/Lamp|Chair|for 30/);
    expect(api.requests.slice(before + 1).filter((line) => !line.startsWith('bob'))).toEqual([]);
  });
}

import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { join } from 'node:path';
import { hostile } from '../generator/covering-set';
import { expect, type Server, serveApp, serveJson, test } from '../support';
import { materialGestures } from './material-gestures';

const named = (count: number, name: string) =>
  Array.from({ length: count }, (_, index) => ({ id: index + 1, name: `${name} ${index + 1}` }));

const lamp = {
  name: 'Lamp',
  price: 9.5,
  stock: 3,
  featured: false,
  released: '2025-03-01',
  size: 'small',
  tags: ['desk'],
  colours: ['red'],
};

const seed = () => ({
  products: named(10_000, 'Lamp').map(({ id, name }) => ({ ...lamp, id: `p${id}`, name })),
  lines: named(45, 'Line'),
  remarks: [],
  offers: named(45, 'Offer').map(({ id, name }) => ({
    id,
    title: name,
    amount: '1.50',
    grade: 1,
    productId: 'p1',
    lineIds: [1],
  })),
});

const field = (page: Page, label: string) =>
  page
    .getByLabel(label, { exact: true })
    .and(page.locator('form :is(input, textarea, [role="combobox"])'));
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const option = (page: Page, name: string) => page.getByRole('option', { name, exact: true });

/** What a user does with the Material controls of the covering set that the tracker lacks. */
export function materialChecks(built: () => string) {
  let api: Awaited<ReturnType<typeof serveJson<ReturnType<typeof seed>>>>;
  let site: Server;

  test.use({ timezoneId: 'America/Los_Angeles' });
  test.beforeEach(async ({ page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    api = await serveJson(seed());
    site = await serveApp(built(), api);
  });
  test.afterEach(() => Promise.all([site.stop(), api.stop()]));

  test('creates a record from every kind of field', async ({ page }) => {
    await page.goto(`${site.url}/products/new`);
    await expect(field(page, 'Name')).toHaveAttribute('aria-required', 'true');
    await expect(field(page, 'Notes')).toHaveAttribute('aria-required', 'false');
    await field(page, 'Stock').fill('1.5');
    await button(page, 'Save').click();
    await expect(field(page, 'Name')).toBeFocused();
    await expect(field(page, 'Stock')).toHaveAccessibleDescription('Enter a whole number.');
    await expect(field(page, 'Tags 1')).toHaveAccessibleDescription('This field is required.');
    const shots = process.env['ARCH_E2E_SHOTS'];
    if (shots) await page.screenshot({ path: join(shots, 'every field.png'), fullPage: true });
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

    await field(page, 'Name').fill('Chair');
    await field(page, 'Notes').fill('Two\nlines');
    await field(page, 'Price').fill('0');
    await field(page, 'Stock').fill('4');
    await field(page, 'Featured').check();
    await field(page, 'Released').fill('2025-01-01');
    await field(page, 'Checked').fill('2025-01-01T20:00');
    await button(page, 'Save').click();
    await expect(field(page, 'Size')).toBeFocused();
    await materialGestures.choose(field(page, 'Size'), 'Large');
    await materialGestures.choose(field(page, 'Finish'), 'Matt');
    await materialGestures.choose(field(page, 'Finish'), '—');
    await field(page, 'Tags 1').fill('gone');
    await button(page, 'Add to Tags').click();
    await expect(field(page, 'Tags 2')).toBeFocused();
    await page.keyboard.type('oak, solid');
    await button(page, 'Remove Tags 1').click();
    await expect(button(page, 'Add to Tags')).toBeFocused();
    await button(page, 'Add to Ratings').click();
    await field(page, 'Ratings 1').fill('4.5');
    await field(page, 'Colours').press('Enter');
    await option(page, 'Green').click();
    await option(page, 'Blue').click();
    await page.keyboard.press('Escape');
    await button(page, 'Save').click();

    await expect(page.getByRole('heading', { name: 'Chair' })).toBeVisible();
    expect(api.data().products.slice(10_000)).toEqual([
      {
        id: expect.anything(),
        name: 'Chair',
        notes: 'Two\nlines',
        price: 0,
        stock: 4,
        featured: true,
        released: '2025-01-01',
        checked: '2025-01-02T04:00:00.000Z',
        size: 'large',
        tags: ['oak, solid'],
        ratings: [4.5],
        colours: ['green', 'blue'],
        holidays: [],
      },
    ]);
  });

  for (const [path, key, label] of [
    ['products/p1', 'price', 'Price'],
    ['products/p1', 'featured', 'Featured'],
    ['products/p1', 'size', 'Size'],
    ['products/p1', 'colours', 'Colours'],
    ['products/p1', 'tags[0]', 'Tags'],
    ['offers/1', 'productId', 'Product'],
    ['offers/1', 'lineIds', 'Lines'],
  ]) {
    test(`shows the server's error at ${label}, with the focus`, async ({
      page,
      allowConsoleError,
    }) => {
      allowConsoleError(/status of 422/);
      await page.goto(`${site.url}/${path}/edit`);
      await button(page, 'Save').waitFor();
      const json = { errors: { [key]: ['<b>No.</b>'] } };
      await page.route(`**/api/${path}`, (route) =>
        route.request().method() === 'GET'
          ? route.continue()
          : route.fulfill({ status: 422, json }),
      );
      await button(page, 'Save').click();

      const control = field(page, label).or(page.getByRole('group', { name: label, exact: true }));
      await expect(page.locator('mat-error', { hasText: /\S/ })).toHaveText('<b>No.</b>');
      await expect(control).toHaveAccessibleDescription('<b>No.</b>');
      await expect(control).toBeFocused();
    });
  }

  test('a half-typed number is an error, also in a row', async ({ page }) => {
    await page.goto(`${site.url}/products/p1/edit`);
    await button(page, 'Add to Ratings').click();
    await field(page, 'Ratings 1').pressSequentially('1e');
    await button(page, 'Save').click();

    await expect(field(page, 'Ratings 1')).toHaveAccessibleDescription(/Enter a number/);
  });

  test('a picker shows 50 of 10,000 names at a time, and takes a whole name', async ({ page }) => {
    await page.goto(`${site.url}/offers/1/edit`);
    await expect(field(page, 'Product')).toHaveValue('Lamp 1');
    await field(page, 'Product').click();
    await expect(page.getByRole('option')).toHaveCount(51);
    await option(page, 'Show more').click();
    await expect(page.getByRole('option')).toHaveCount(101);
    await expect(option(page, 'Lamp 51')).toBeInViewport();
    await expect(field(page, 'Product')).toHaveValue('Lamp 1');

    await field(page, 'Product').fill('no such lamp');
    await field(page, 'Product').press('Enter');
    await field(page, 'Product').fill('lamp 9876');
    await expect(option(page, 'Lamp 9876')).toBeVisible();
    await page.keyboard.press('Tab');
    await expect(field(page, 'Product')).toHaveValue('Lamp 9876');
    await field(page, 'Lines').fill('Line 45');
    await option(page, 'Line 45').click();
    await button(page, 'Remove Line 1').click();
    await button(page, 'Save').click();

    await expect(page).toHaveURL(`${site.url}/offers/1`);
    expect(api.data().offers[0]).toMatchObject({ productId: 'p9876', lineIds: [45] });
  });

  test('Save waits for a whole name whose options have yet to come', async ({ page }) => {
    let answer!: () => void;
    const gate = new Promise<void>((resolve) => (answer = resolve));
    await page.route('**/api/products*', (route) => gate.then(() => route.continue()));
    await page.goto(`${site.url}/offers/1/edit`);
    await field(page, 'Product').fill('lamp 9876');
    await page.keyboard.press('Tab');
    await button(page, 'Save').click();
    await expect(field(page, 'Product')).toHaveValue('lamp 9876');
    answer();

    await expect(page).toHaveURL(`${site.url}/offers/1`);
    expect(api.data().offers[0]).toMatchObject({ productId: 'p9876' });
  });

  test('the paginator names no total that the server has not given', async ({ page }) => {
    await page.route('**/api/offers?*', async (route) =>
      route.fulfill({ json: await (await route.fetch()).json() }),
    );
    await page.goto(`${site.url}/offers`);
    const paginator = page.getByRole('group', { name: 'Pages' });
    for (const range of ['1 – 20', '21 – 40']) {
      await expect(paginator).toHaveText(range);
      await button(page, 'Next page').click();
    }

    await expect(paginator).toHaveText('41 – 45 of 45');
    await expect(button(page, 'Next page')).toBeDisabled();
  });

  test('a table grows as it is scrolled', async ({ page }) => {
    await page.goto(`${site.url}/order-items`);
    for (const last of [20, 40, 45]) await page.getByText(`Line ${last}`).scrollIntoViewIfNeeded();

    await expect(page.getByRole('row')).toHaveCount(46);
  });

  test("the browser's Back asks about unsaved input", async ({ page }) => {
    await page.goto(`${site.url}/offers/1`);
    await page.getByRole('link', { name: 'Edit' }).click();
    await field(page, 'Title').fill('Mine');
    await page.goBack();
    await page.getByRole('alertdialog').getByRole('button', { name: 'Keep editing' }).click();

    await expect(page.getByRole('alertdialog')).toHaveCount(0);
    await expect(field(page, 'Title')).toHaveValue('Mine');
  });

  test('shows hostile text as text', async ({ page }) => {
    await page.goto(`${site.url}/notes/new`);
    await page.getByRole('combobox').first().press('Enter');

    await expect(page.locator('mat-label').first()).toHaveText(hostile);
    await expect(page.getByRole('option').first()).toHaveText(hostile);
    await expect(page.locator('img')).toHaveCount(0);
  });
}

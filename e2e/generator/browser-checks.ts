import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, type Server, serveApp, serveJson, test } from '../support';
import { hostile } from './covering-set';

const lamp = {
  id: 'a/b é%',
  name: 'Lamp',
  price: 9.5,
  stock: 3,
  featured: false,
  released: '2025-03-01',
  checked: '2025-03-01T10:15:42.123Z',
  size: 'small',
  tags: ['desk'],
  ratings: [],
  colours: ['red'],
  holidays: [],
  supplier: { unknownToTheApp: true },
};
const lampPath = `/products/${encodeURIComponent(lamp.id)}`;

const save = (page: Page) => page.getByRole('button', { name: 'Save' });
const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });

/** What a user does with the covering set in Chromium. */
export function browserChecks(built: () => string, scheme: 'light' | 'dark') {
  test.describe('in the browser', () => {
    // West of Greenwich, a date that passes through a timestamp becomes the day before.
    test.use({ timezoneId: 'America/Los_Angeles' });
    const seed = () => ({
      products: [lamp],
      offers: [],
      lines: Array.from({ length: 45 }, (_, index) => ({
        id: index + 1,
        name: `Line ${index + 1}`,
      })),
    });
    let api: Awaited<ReturnType<typeof serveJson<ReturnType<typeof seed>>>>;
    let site: Server;

    test.beforeEach(async () => {
      api = await serveJson(seed());
      site = await serveApp(built(), api);
    });
    test.afterEach(() => Promise.all([site.stop(), api.stop()]));

    test('creates one record from every kind of field, on a double click', async ({ page }) => {
      await page.goto(`${site.url}/products/new`);
      await expect(page).toHaveTitle('New product');
      await field(page, 'Stock').fill('1.5');
      await save(page).click();
      await expect(field(page, 'Name')).toBeFocused();
      await expect(field(page, 'Name')).toHaveAccessibleDescription('This field is required.');
      await expect(field(page, 'Stock')).toHaveAccessibleDescription('Enter a whole number.');

      await field(page, 'Name').fill('Chair');
      await field(page, 'Notes').fill('Two\nlines');
      await field(page, 'Price').fill('0');
      await field(page, 'Stock').fill('4');
      await field(page, 'Featured').check();
      await field(page, 'Released').fill('2025-01-01');
      await field(page, 'Checked').fill('2025-01-01T20:00');
      await field(page, 'Size').selectOption('Large');
      await field(page, 'Tags 1').fill('gone');
      await page.getByRole('button', { name: 'Add to Tags' }).click();
      await field(page, 'Tags 2').fill('oak, solid');
      await page.getByRole('button', { name: 'Remove Tags 1' }).click();
      await page.getByRole('button', { name: 'Add to Ratings' }).click();
      await field(page, 'Ratings 1').fill('4.5');
      await field(page, 'Blue').check();
      await save(page).dblclick();

      await expect(page.getByRole('heading', { name: 'Chair' })).toBeVisible();
      await expect(page.getByText('Jan 1, 2025', { exact: true })).toBeVisible();
      expect(api.data().products.slice(1)).toEqual([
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
          colours: ['blue'],
          holidays: [],
        },
      ]);
    });

    test('edits a record with an awkward id, and changes nothing else in it', async ({ page }) => {
      await page.goto(`${site.url}/products`);
      await page.getByRole('link', { name: 'Lamp' }).click();
      await page.getByRole('link', { name: 'Edit' }).click();
      await field(page, 'Name').fill('Light');
      await page.keyboard.press('Enter');

      await expect(page.getByRole('heading', { name: 'Light' })).toBeVisible();
      await expect(page).toHaveURL(site.url + lampPath);
      expect(api.data().products).toEqual([{ ...lamp, name: 'Light' }]);
    });

    test("shows the server's errors at their fields, and saves on a second try", async ({
      page,
      allowConsoleError,
    }) => {
      allowConsoleError(/status of 422/);
      await page.goto(`${site.url}${lampPath}/edit`);
      await expect(field(page, 'Name')).toHaveValue('Lamp');
      const errors = {
        Price: ['<b>Too low.</b>'],
        'tags[0]': ['Unknown tag.'],
        region: ['Not sold here.'],
      };
      await page.route(
        '**/api/products/*',
        (route) => route.fulfill({ status: 422, json: { errors } }),
        { times: 1 },
      );

      await save(page).click();
      await expect(field(page, 'Price')).toHaveAccessibleDescription('<b>Too low.</b>');
      await expect(field(page, 'Price')).toBeFocused();
      await expect(page.getByRole('group', { name: 'Tags' })).toContainText('Unknown tag.');
      await expect(page.locator('form').getByRole('alert')).toContainText('Not sold here.');

      await save(page).click();
      await expect(page).toHaveURL(site.url + lampPath);
    });

    test('takes an empty reply to a new record as saved', async ({ page }) => {
      await page.goto(`${site.url}/order-items/new`);
      await page.route('**/api/lines', (route) => route.fulfill({ status: 201 }));
      await field(page, 'Name').fill('Chair');
      await save(page).click();

      await expect(page).toHaveTitle('Order items');
    });

    test.describe('east of Greenwich', () => {
      test.use({ timezoneId: 'Pacific/Kiritimati' });

      test('a date keeps its day too', async ({ page }) => {
        await page.goto(`${site.url}${lampPath}/edit`);
        await expect(field(page, 'Released')).toHaveValue('2025-03-01');
        await field(page, 'Released').fill('2025-12-31');
        await save(page).click();

        await expect(page.getByText('Dec 31, 2025', { exact: true })).toBeVisible();
        expect(api.data().products[0].released).toBe('2025-12-31');
      });
    });

    test('asks before unsaved input is lost', async ({ page }) => {
      await page.goto(`${site.url}/products/new`);
      await field(page, 'Name').fill('Chair');

      await page.getByRole('link', { name: 'Cancel' }).click();
      await page.getByRole('button', { name: 'Keep editing' }).click();
      await expect(field(page, 'Name')).toHaveValue('Chair');

      await page.getByRole('link', { name: 'Cancel' }).click();
      await page.getByRole('button', { name: 'Discard' }).click();
      await expect(page).toHaveTitle('Products');
    });

    test('deletes by keyboard, with Cancel as the first choice', async ({ page }) => {
      await page.goto(site.url + lampPath);
      await page.getByRole('button', { name: 'Delete' }).press('Enter');
      await expect(page.getByRole('button', { name: 'Cancel' })).toBeFocused();
      await page.keyboard.press('Tab');
      await page.keyboard.press('Enter');

      await expect(page.getByText('No products yet.')).toBeVisible();
      expect(api.data().products).toEqual([]);
    });

    test('loads a paged list as it is scrolled', async ({ page }) => {
      await page.goto(`${site.url}/order-items`);
      for (const last of [20, 40, 45])
        await page.getByText(`Line ${last}`).scrollIntoViewIfNeeded();

      expect(api.requests).toEqual([1, 2, 3].map((n) => `GET /api/lines?_page=${n}&_limit=20`));
    });

    test('shows hostile text as text', async ({ page }) => {
      await page.goto(`${site.url}/notes/new`);

      await expect(page.locator('form label').first()).toHaveText(hostile);
      await expect(page.locator('option').nth(1)).toHaveText(hostile);
      await expect(page.locator('form img')).toHaveCount(0);
    });

    test(`has no axe violations on a ${scheme} page`, async ({ page, allowConsoleError }) => {
      allowConsoleError(/status of 502/);
      const check = async (path: string, act: () => Promise<unknown>) => {
        await page.goto(site.url + path);
        await page.addStyleTag({
          content: `:root { color-scheme: ${scheme}; background: Canvas }`,
        });
        await act();
        expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
      };
      await check('/products', () => page.getByText('Lamp').waitFor());
      await check(lampPath, () => page.getByRole('link', { name: 'Edit' }).waitFor());
      await check(lampPath, () => page.getByRole('button', { name: 'Delete' }).click());
      await check('/products/new', () => save(page).click());
      await check('/categories', () => page.getByText('No categories yet.').waitFor());
      await check('/categories/1/edit', () => page.getByText('Category not found').waitFor());
      await check('/events', () => field(page, 'Id').waitFor());
      await api.stop();
      await check('/products', () => page.getByRole('button', { name: 'Retry' }).waitFor());
    });
  });
}

import type { Page } from '@playwright/test';
import { expect, type Server, serveApp, serveJson, test } from '../support';

const lamp = {
  id: '1',
  name: 'Lamp',
  price: 9.5,
  stock: 3,
  featured: false,
  released: '2025-03-01',
  size: 'small',
  tags: ['desk'],
};

const save = (page: Page) => page.getByRole('button', { name: 'Save' });
const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });

/** What only a real browser can show of a form, with either kind of form under it. */
export function formChecks(built: () => string) {
  test.describe('a form', () => {
    let api: Awaited<ReturnType<typeof serveJson<{ products: (typeof lamp)[]; offers: [] }>>>;
    let site: Server;

    test.beforeEach(async ({ page }) => {
      api = await serveJson({ products: [lamp], offers: [] });
      site = await serveApp(built(), api);
      await page.goto(`${site.url}/products/1`);
      await page.getByRole('link', { name: 'Edit' }).click();
      await expect(field(page, 'Name')).toHaveValue('Lamp');
    });
    test.afterEach(() => Promise.all([site.stop(), api.stop()]));

    test('takes a half-typed date or number as an error, not as empty', async ({ page }) => {
      await field(page, 'Checked').pressSequentially('12');
      await field(page, 'Price').press('End');
      await field(page, 'Price').press('e');
      await save(page).click();

      await expect(field(page, 'Price')).toHaveAccessibleDescription(/^Enter a number/);
      await expect(field(page, 'Checked')).toHaveAccessibleDescription(/incomplete/);
      await expect(field(page, 'Price')).toBeFocused();
      expect(api.data().products).toEqual([lamp]);

      await field(page, 'Price').fill('2');
      await field(page, 'Checked').focus();
      await page.keyboard.press('Backspace');
      await save(page).click();
      await expect(page).toHaveURL(`${site.url}/products/1`);
      expect(api.data().products[0].price).toBe(2);
    });

    test('takes no input while it is saved', async ({ page }) => {
      let answer!: () => void;
      const answered = new Promise<void>((resolve) => (answer = resolve));
      await page.route('**/api/products/1', (route) => answered.then(() => route.fallback()));
      await field(page, 'Name').fill('Light');
      await page.keyboard.press('Enter');
      await expect(page.getByText('Saving…')).toBeVisible();

      await page.keyboard.type('er');
      await field(page, 'Released').press('ArrowUp');
      await field(page, 'Size').press('ArrowDown');
      await field(page, 'Featured').click();
      await expect(field(page, 'Name')).toHaveValue('Light');
      await expect(field(page, 'Featured')).not.toBeChecked();
      answer();
      // Any input that had got through would bring the question about unsaved changes.
      await expect(page.getByRole('heading', { name: 'Light' })).toBeVisible();
    });

    test('asks on Back, stays on Escape with the focus where it was, and leaves on Discard', async ({
      page,
    }) => {
      await field(page, 'Name').fill('Light');
      await page.evaluate(() => history.back());
      await expect(page.getByRole('button', { name: 'Keep editing' })).toBeFocused();
      await page.keyboard.press('Escape');
      await expect(field(page, 'Name')).toBeFocused();
      await expect(page).toHaveURL(`${site.url}/products/1/edit`);

      await page.getByRole('link', { name: 'Cancel' }).click();
      await page.getByRole('button', { name: 'Discard' }).click();
      await expect(page.getByRole('heading', { name: 'Lamp' })).toBeVisible();
    });
  });
}

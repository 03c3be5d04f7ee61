import type { Page } from '@playwright/test';
import { walkThrough } from '../consumer/crud';
import { materialGestures } from '../kits/material-gestures';
import { serveLibrary } from '../openapi/library-server';
import { expect, serveApp, type Server, serveJson, test } from '../support';

const data = {
  customers: [{ id: '1', name: 'Corner shop' }],
  orders: [
    {
      id: 7,
      number: 7,
      title: 'Draft',
      paid: false,
      placed: '2030-05-06T10:00:00Z',
      state: 'open',
      codes: [1],
    },
  ],
  tickets: [],
  memos: [{ id: 1, text: 'Order tea', pinned: false, customerId: '1' }],
};

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

/**
 * Declares the browser tests of what the program of 0.2.0 has beyond that of 0.1.0: hand edits,
 * hand-written code, Material and Signal Forms. `build` gives the folder to serve.
 */
export function checkEditedProgram(angular: number, build: () => Promise<string>) {
  async function visit(page: Page, api: Server, path: string, steps: () => Promise<void>) {
    const site = await serveApp(await build(), api);
    try {
      await page.goto(site.url + path);
      await steps();
    } finally {
      await page.close();
      await Promise.all([site.stop(), api.stop()]);
    }
  }

  test('runs the action that was added by hand, and shows the moved field', async ({ page }) => {
    const api = await serveJson(data);
    await visit(page, api, '/customers', async () => {
      await button(page, 'Promote').click();
      await expect(page.getByRole('cell', { name: 'Gold' })).toBeVisible();
      expect(api.data().customers).toEqual([{ id: '1', name: 'Corner shop', tier: 'gold' }]);

      await page.getByRole('link', { name: 'Corner shop' }).click();
      await expect(page.getByRole('region', { name: 'Facts' })).toContainText('Gold');
      await page.getByRole('link', { name: 'Edit' }).click();
      await expect(page.locator('form')).toHaveText(/Name.*Notes.*Tier.*Visits/s);
    });
  });

  test("saves a Material form, and lists the record on its customer's page", async ({ page }) => {
    const api = await serveJson(data);
    await visit(page, api, '/orders/7/edit', async () => {
      await page.getByLabel('Title').fill('Spring order');
      await page.getByRole('combobox', { name: 'Customer' }).fill('Corner');
      await page.getByRole('option', { name: 'Corner shop' }).click();
      await materialGestures.choose(page.getByRole('combobox', { name: 'State' }), 'Sent');
      await numberBox(page).fill('4');
      await button(page, 'Save').click();
      await expect(page.getByText('Payment is due.')).toBeVisible();
      expect(api.data().orders).toMatchObject([{ customerId: '1', state: 'sent', codes: [4] }]);

      await page.getByRole('link', { name: 'Back to orders' }).click();
      await expect(page.getByRole('cell', { name: 'Due', exact: true })).toBeVisible();
      await page.getByRole('link', { name: 'Corner shop' }).click();
      await expect(page.locator('.arch-related li')).toHaveText(['Spring order']);
    });
  });

  test('refuses a number whose comma was dropped', async ({ page }) => {
    const api = await serveJson(data);
    await visit(page, api, '/orders/7/edit', async () => {
      const code = numberBox(page);
      await code.clear();
      await code.pressSequentially('2,50');
      await button(page, 'Save').click();
      await expect(code).toHaveAccessibleDescription(/^Enter a number, such as /);
      await code.fill('4');
      await button(page, 'Save').click();
      await expect(page.getByText('Payment is due.')).toBeVisible();
      expect(api.data().orders).toMatchObject([{ codes: [4] }]);
    });
  });

  test('sends what the description allows', async ({ page }) => {
    const book = { id: 1, title: 'Tides', isbn: '978-0000000001', publisher: { name: 'Quay' } };
    const books = [{ ...book, added: '2025-03-01T09:30:00Z' }];
    const api = await serveLibrary(books);
    await visit(page, api, '/books', async () => {
      await expect(page.getByRole('columnheader', { name: 'ISBN', exact: true })).toBeVisible();
      await page.getByRole('link', { name: 'Tides' }).click();
      await page.getByRole('link', { name: 'Edit' }).click();
      await expect(page.getByLabel('Title', { exact: true })).toHaveValue('Tides');
      await page.getByLabel('Title', { exact: true }).fill('High tides');
      await button(page, 'Save').click();
      await expect(page.getByRole('heading', { name: 'High tides' })).toBeVisible();
      expect(books).toMatchObject([{ ...book, title: 'High tides' }]);
      expect(api.refused).toEqual([]);
    });
  });

  test('adds, pins, finds and discards on the hand-written page, and changes its user', async ({
    page,
  }) => {
    const api = await serveJson(data);
    const row = (name: string) => page.getByRole('row', { name });
    const answer = (name: string) => page.locator('dialog').getByRole('button', { name }).click();
    await visit(page, api, '/desk', async () => {
      await page.getByLabel('Memo').fill('Call back');
      await page.getByRole('combobox', { name: 'About' }).click();
      await page.getByRole('option', { name: 'Corner shop' }).click();
      await button(page, 'Add').click();
      await expect(row('Call back')).toContainText('Corner shop');

      await row('Call back').getByRole('button', { name: 'Pin' }).click();
      await expect(page.getByText('1 pinned, 1 added')).toBeVisible();
      await page.getByRole('searchbox').fill('tea');
      await expect(row('Call back')).toHaveCount(0);
      await row('Order tea').getByRole('button', { name: 'Discard' }).click();
      await answer('Discard');
      await expect(row('Order tea')).toHaveCount(0);
      expect(api.data().memos).toEqual([
        { id: 2, text: 'Call back', pinned: true, customerId: '1' },
      ]);

      await page.getByLabel('Memo').fill('Half a thought');
      const reread = page.waitForRequest('**/api/memos');
      await button(page, 'Hand over').click();
      await answer('Discard');
      expect((await reread).headers()['x-clerk']).toBe('night');
      await expect(page.getByText('1 pinned, 0 added')).toBeVisible();
      await expect(page.getByLabel('Memo')).toHaveValue('');
      await expect(row('Call back')).toBeVisible();
    });
  });

  if (angular < 22) return;

  test('creates, edits and deletes with a Signal Form', async ({ page }) => {
    const api = await serveJson(data);
    await visit(page, api, '/tickets', async () => {
      await walkThrough(page, 'ticket', 'Tickets');
      const verbs = api.requests.map((line) => line.split(' ')[0]);
      expect(verbs.filter((verb) => verb !== 'GET')).toEqual(['POST', 'PUT', 'DELETE']);
    });
  });
}

/** An upgrade turns a number input into a text box. */
function numberBox(page: Page) {
  return page.locator('input[type=number], input[archnumber]');
}

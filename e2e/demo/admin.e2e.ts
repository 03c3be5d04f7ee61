import { test as plain } from '@playwright/test';
import { checkout, run } from '../support';
import { button, cards, expect, heading, inspected, link, test } from './demo-test';

plain("the admin feature is exactly the generator's output", async () => {
  const { status, output } = await run(process.execPath, ['scripts/demo-admin.mjs', '--check'], {
    cwd: checkout,
    mayFail: true,
  });
  expect(status, output).toBe(0);
});

test('the admin creates a product that the shop sells, and deletes it', async ({ page, api }) => {
  await page.goto('/admin');
  await link(page, 'New product').click();
  const texts = {
    Name: 'Picnic jug',
    Price: '19.5',
    Stock: '3',
    'Weekly sales': '1',
    Description: 'New.',
  };
  for (const [label, text] of Object.entries(texts)) await page.getByLabel(label).fill(text);
  for (const label of ['Shape', 'Glaze', 'Finish'])
    await page.getByLabel(label).selectOption({ index: 2 });
  await button(page, 'Save').click();
  await expect(heading(page)).toHaveText('Picnic jug');
  await expect(page.getByText('Product saved.')).toBeVisible();

  await link(page, 'Catalogue').click();
  await page.getByRole('searchbox').fill('picnic');
  await expect(cards(page)).toHaveText([/Picnic jug.*€19\.50/]);

  await page.goBack();
  await button(page, 'Delete').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(heading(page)).toHaveText('Products');
  expect(api.data().products.map(({ name }) => name)).not.toContain('Picnic jug');
});

test('an edit in the admin reaches the kept catalogue by itself', async ({ page }) => {
  await page.goto('/');
  await expect(cards(page).first()).toContainText('Dipped cobalt vase');
  await link(page, 'Admin').click();
  await link(page, 'Kilns').click();
  await link(page, 'Little kiln').click();
  await link(page, 'Dipped cobalt vase').click();
  await link(page, 'Edit').click();
  await page.getByLabel('Name').fill('Tall vase');
  await button(page, 'Save').click();
  await expect(heading(page)).toHaveText('Tall vase');
  await expect(inspected(page, 'ViewModels').first()).toContainText(/Catalogue.*covered/);
  await expect(inspected(page, 'Cache').filter({ hasText: 'outdated' }).first()).toContainText(
    'changed by UpdateProduct',
  );

  await link(page, 'Catalogue').click();

  await expect(cards(page).first()).toContainText('Tall vase');
  await expect(inspected(page, 'Tasks').first()).toContainText('after UpdateProduct');
  await expect(inspected(page, 'Cache').first()).toContainText(
    /refreshed by UpdateProduct.*loaded/,
  );
});

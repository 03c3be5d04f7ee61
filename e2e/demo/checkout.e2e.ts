import type { Page } from '@playwright/test';
import {
  address,
  basketLink,
  button,
  expect,
  fillAddress,
  heading,
  hold,
  inspected,
  link,
  setFailures,
  test,
} from './demo-test';

async function openAddress(page: Page) {
  await page.goto('/products/1');
  await button(page, 'Add to basket').click();
  await link(page, 'Check out').click();
  await link(page, 'Continue').click();
  await expect(heading(page)).toHaveText('Where should it go?');
}

test('the steps share one ViewModel, and place one order', async ({ page, api }) => {
  await openAddress(page);
  await fillAddress(page);
  await link(page, 'Basket').click();
  await button(page, 'One more of Dipped cobalt vase').click();
  await link(page, 'Continue').click();
  await expect(page.getByLabel('City')).toHaveValue(address.City);
  await expect(inspected(page, 'Scopes')).toHaveText(['checkout (shared)', '/checkout/address']);
  await button(page, 'Continue').click();

  await hold(page, /deliveries\/express/);
  await page.getByRole('radio', { name: 'Express' }).check();
  await page.getByRole('radio', { name: 'Standard' }).check();
  await expect(page.getByText('Arrives in 4 days, for €5.00.')).toBeVisible();
  await expect(inspected(page, 'Tasks')).toContainText([/standard.*done/, /express.*cancelled/]);
  await link(page, 'Continue').click();
  await expect(page.getByText('Total')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Summary' })).toContainText('€101.00');

  await setFailures(page, 'Writes');
  await button(page, 'Place order').click();
  await expect(page.getByRole('alert')).toContainText('The order was not placed.');
  await setFailures(page, 'None');
  await button(page, 'Place order').dblclick();

  await expect(heading(page)).toHaveText('Thank you');
  await expect(basketLink(page)).toHaveText('Basket 0');
  await expect(inspected(page, 'Scopes')).toHaveText(['/orders/:id']);
  expect(api.data().orders).toMatchObject([
    { lines: [{ quantity: 2 }], address: { city: address.City }, delivery: { id: 'standard' } },
  ]);
});

test('unsaved input is protected from links, the back button and a reload', async ({ page }) => {
  await openAddress(page);
  const name = page.getByLabel('Name');
  await name.pressSequentially('Unsaved');

  await link(page, 'Report').click();
  await expect(inspected(page, 'ViewModels')).toHaveText([/CheckoutViewModel.*paused/]);
  await button(page, 'Stay').click();
  await expect(inspected(page, 'ViewModels')).toHaveText([/CheckoutViewModel.*resumed/]);
  await expect(page).toHaveURL('/checkout/address');

  const warning = page.waitForEvent('dialog');
  await page.evaluate(() => void setTimeout(() => location.reload()));
  expect((await warning).type()).toBe('beforeunload');
  await (await warning).dismiss();
  await expect(name).toHaveValue('Unsaved');

  await link(page, 'Report').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.goBack();
  await expect(heading(page)).toHaveText('Your basket');
  await expect(page.getByRole('dialog')).toBeHidden();

  await page.goBack();
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.waitForFunction(() => location.pathname === '/checkout/basket');
  await page.evaluate(() => history.forward());
  await expect(name).toHaveValue('Unsaved');

  await link(page, 'Report').click();
  await button(page, 'Leave').click();
  await expect(inspected(page, 'ViewModels')).toHaveText([/^ReportViewModel/]);
  await basketLink(page).click();
  await link(page, 'Continue').click();
  await expect(name).toHaveValue('');
});

test('time travel moves the basket and the reducer, and repeats no request', async ({
  page,
  api,
}) => {
  await openAddress(page);
  await fillAddress(page);
  await button(page, 'Continue').click();
  await page.getByRole('radio', { name: 'Express' }).check();
  await expect(page.getByText('Arrives tomorrow')).toBeVisible();
  await expect(page.getByText('Step 8 of 8')).toBeVisible();
  const requests = [...api.requests];
  const step = page.getByRole('slider', { name: 'Step' });

  await button(page, 'Step back').click();
  await expect(page.getByText('Asking for the price…')).toBeVisible();
  await button(page, 'Step back').click();
  await expect(page.getByRole('radio', { name: 'Express' })).not.toBeChecked();

  await link(page, 'Address').click();
  await step.fill('3');
  await expect(page.getByLabel('Name')).toHaveValue(address.Name);
  await expect(page.getByLabel('City')).toHaveValue('');
  await step.fill('0');
  await expect(heading(page)).toHaveText('Your basket is empty');

  await button(page, 'Step forward').click();
  await expect(basketLink(page)).toHaveText('Basket 1');
  await step.fill('8');
  await expect(page.getByLabel('City')).toHaveValue(address.City);
  await expect(page.getByRole('region', { name: 'Summary' })).toContainText('€62.00');
  await expect(page.getByText('0 in flight')).toBeVisible();
  expect(api.requests).toEqual(requests);
});

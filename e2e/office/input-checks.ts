import type { Locator, Page } from '@playwright/test';
import { join } from 'node:path';
import { checkout, expect, test } from '../support';
import type { Checks, Office } from './office';
import { customerName } from './office-data';

const SEARCH = /^GET \/api\/customers\?.*\b(q|search)=/;

/** Replaces what a box holds, key by key. */
async function retype(box: Locator, text: string) {
  await box.press('ControlOrMeta+a');
  await box.pressSequentially(text);
}

/** Dates have no role. */
const dateOf = ({ main }: Office, label: string) => main.getByLabel(label);

/** Gives the app the `LOCALE_ID` and the data that a localised build would. */
async function speakGerman(page: Page) {
  const path = join(checkout, 'node_modules/@angular/common/locales/global/de.js');
  await page.addInitScript({ path });
  await page.addInitScript(() => Reflect.set(globalThis, '$localize', { locale: 'de' }));
}

/** What a form shows is what is saved. */
export const inputChecks: Checks = (open) => {
  test('a picker takes the one match, or the option that was arrowed to', async ({ page }) => {
    const { office, api } = await open(page, '/orders/1/edit');
    const [customer, contacts] = [office.combobox('Customer'), office.combobox('Contact')];
    await expect(customer).toHaveValue(customerName(1));
    await retype(customer, ' 2977');
    await page.keyboard.press('Tab');
    await expect(customer).toHaveValue(customerName(2977));

    await retype(contacts, 'Ada Okafor 2');
    await expect(office.option(customerName(210))).toBeVisible();
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Tab');
    await expect(office.button(`Remove ${customerName(245)}`)).toBeVisible();

    // Save is clicked while the search is under way.
    const answer = api.hold(SEARCH);
    await retype(contacts, ' 2988');
    await office.button('Save').click();
    await expect(office.main.getByText('Loading…').filter({ visible: true })).toBeVisible();
    expect(api.received(/^PUT/)).toEqual([]);
    answer();
    await office.expectUrl('/orders/1');
    expect(api.row('orders', 1)).toMatchObject({ customerId: 2977, contactIds: [245, 2988] });
  });

  test('a click on Save takes the marked option, although a chip moves the button', async ({
    page,
  }) => {
    await page.setViewportSize({ width: 1280, height: 1600 });
    const { office, api } = await open(page, '/orders/1/edit');
    await office.combobox('Contact').click();
    await expect(office.option(customerName(1))).toBeVisible();
    await page.keyboard.press('ArrowDown');
    await office.button('Save').click({ delay: 100 });
    await office.expectUrl('/orders/1');
    expect(api.row('orders', 1)).toMatchObject({ contactIds: [1] });
  });

  test('a picker says so if no record matches, or several, or the search fails', async ({
    page,
  }) => {
    const { office, api } = await open(page, '/orders/1/edit');
    const [customer, contacts] = [office.combobox('Customer'), office.combobox('Contact')];
    await expect(customer).toHaveValue(customerName(1));
    await retype(customer, 'Moreau');
    await page.keyboard.press('Tab');
    await expect(customer).toHaveAccessibleDescription(/Several match/);
    await retype(contacts, 'nobody');
    await page.keyboard.press('Tab');
    await expect(contacts).toHaveAccessibleDescription(/Nothing matches/);
    await office.expectSound('picker refuses');
    await contacts.press('Escape');
    await expect(contacts).toHaveValue('');

    const mend = api.fault(SEARCH, { reply: { status: 400, body: {} } });
    await retype(customer, ' 2977');
    await office.button('Save').click();
    await expect(customer).toHaveAccessibleDescription(/The search failed/);
    await expect(customer).toBeFocused();
    expect(api.received(/^PUT/)).toEqual([]);

    mend();
    await office.button('Save').click();
    await office.expectUrl('/orders/1');
    expect(api.row('orders', 1)).toMatchObject({ customerId: 2977 });
  });

  test("Escape brings back an emptied picker's record, and a save holds the rows", async ({
    page,
  }) => {
    const { office, api } = await open(page, '/orders/1/edit');
    const customer = office.combobox('Customer');
    await expect(customer).toHaveValue(customerName(1));
    await customer.press('ControlOrMeta+a');
    await customer.press('Backspace');
    await customer.pressSequentially('Ki');
    await customer.press('Escape');
    await expect(customer).toHaveValue(customerName(1));

    await retype(office.textbox('Title'), 'Renamed');
    const answer = api.hold(/^PUT/);
    await office.button('Save').click();
    await office.button('Remove Tags 1').click();
    await expect(office.textbox('Tags 1')).toBeVisible();
    answer();
    await office.expectUrl('/orders/1');
    expect(api.row('orders', 1)).toMatchObject({ customerId: 1, title: 'Renamed' });
  });

  test('digits that are typed into a text stored as null are saved as text', async ({ page }) => {
    const { office, api } = await open(page, '/parcels');
    api.colleague.edit('customers', 1, { name: null, email: 'ann@example.com' });
    await office.visit('/customers/1/edit');
    await expect(office.textbox('Email')).toHaveValue('ann@example.com');
    await retype(office.textbox('Name'), '007');
    await page.keyboard.press('Enter');
    await office.expectUrl('/customers/1');
    expect(api.row('customers', 1)).toMatchObject({ name: '007' });
  });

  test('two options with one name are told apart, and are whole in a dialog', async ({ page }) => {
    const { office, api } = await open(page, '/orders/1/edit');
    for (const id of [7, 8]) api.colleague.edit('customers', id, { name: 'Kim Park' });
    const customer = office.combobox('Customer');
    await customer.evaluate((box: HTMLInputElement) => {
      const field = [...box.form!.children].find((child) => child.contains(box))!;
      const dialog = document.createElement('dialog');
      dialog.ariaLabel = 'Customer';
      field.replaceWith(dialog);
      dialog.append(field);
      dialog.showModal();
    });
    await retype(customer, 'Kim Park');
    await expect(page.getByRole('option')).toContainText(['Kim Park (#7)', 'Kim Park (#8)']);
    await office.expectSound('picker in a dialog');
    await expect(office.option('Kim Park (#8)')).toBeInViewport({ ratio: 1 });
    await office.option('Kim Park (#8)').click();
    await page.getByRole('dialog').evaluate((dialog: HTMLDialogElement) => dialog.close());
    await office.button('Save').click();
    await office.expectUrl('/orders/1');
    expect(api.row('orders', 1)).toMatchObject({ customerId: 8 });
  });

  test('a date can be emptied by Backspace, and one with no time is an error', async ({ page }) => {
    const { office, api } = await open(page, '/orders');
    api.colleague.edit('orders', 1, { due: '2025-03-01' });
    await office.visit('/orders/1/edit');
    const [due, visit] = [dateOf(office, 'Due'), dateOf(office, 'Visit at')];
    await expect(due).toHaveValue('2025-03-01');
    await visit.pressSequentially('03012025');
    await office.button('Save').click();
    await expect(visit).toHaveAccessibleDescription(/incomplete/);

    for (const date of [visit, due]) {
      await office.textbox('Title').focus();
      await date.focus();
      for (let part = 0; part < 3; part++) {
        await page.keyboard.press('Backspace');
        await page.keyboard.press('ArrowRight');
      }
    }
    await office.button('Save').click();
    await office.expectUrl('/orders/1');
    expect(api.row('orders', 1)).not.toHaveProperty('due');
  });

  test('a number that could be misread is refused, and an unticked box says no', async ({
    page,
  }) => {
    const { office, api } = await open(page, '/parcels/new');
    await office.button('Add to Sides').click();
    const entries = [
      ['Weight', '12,50', 'Enter a number, such as 12.5.', '-12.50'],
      ['Price', '1,250', 'Enter 1250 or 1.250, whichever you mean.', '1,250.00'],
      [
        'Count',
        '9007199254740993',
        'This number has too many digits to be saved exactly.',
        '1 250',
      ],
      ['Sides 1', '0,5', 'Enter a number, such as 12.5.', '.5'],
    ];
    for (const [label, wrong] of entries) await retype(office.textbox(label), wrong);
    await page.keyboard.press('Enter');
    for (const [label, , message] of entries)
      await expect(office.textbox(label)).toHaveAccessibleDescription(message);
    await office.expectSound('numbers refused');

    for (const [label, , , right] of entries) await retype(office.textbox(label), right);
    await page.keyboard.press('Enter');
    await expect(page).toHaveURL(/parcels\/\d+$/);
    const saved = { weight: -12.5, price: '1250.00', count: 1250, sides: [0.5], insured: false };
    expect(api.rows('parcels').at(-1)).toMatchObject(saved);
  });

  test("numbers are shown and read in the app's locale", async ({ page }) => {
    await speakGerman(page);
    const { office, api } = await open(page, '/parcels/1/edit');
    await expect(office.textbox('Price')).toHaveValue('9,90');
    await retype(office.textbox('Price'), '12,50');
    await office.textbox('Weight').selectText();
    await page.keyboard.insertText(' −1.250,5\u00a0');
    await retype(office.textbox('Count'), '1.250');
    await page.keyboard.press('Enter');
    await office.expectUrl('/parcels/1');
    expect(api.row('parcels', 1)).toMatchObject({ price: '12.50', weight: -1250.5, count: 1250 });
  });

  test("the server's message is at its control, or else among the problems", async ({ page }) => {
    const { office, api } = await open(page, '/orders/1/edit');
    const errors = { version: ['Frozen.'], tags: ['Too few.'], contactIds: ['Nobody.'] };
    api.fault(/^PUT/, { reply: { status: 422, body: { errors } } });
    await office.button('Remove Tags 1').click();
    await office.button('Save').click();
    await expect(office.combobox('Contact')).toHaveAccessibleDescription('Nobody.');
    await expect(page.getByRole('group', { name: 'Tags' })).toHaveAccessibleDescription('Too few.');
    await expect(page.locator('arch-problems')).toContainText('Version: Frozen.');
    await expect(page.locator('arch-problems')).not.toContainText(/Too few|Nobody/);
  });

  test('a stored value that its control cannot hold is shown, and stays', async ({ page }) => {
    const { office, api } = await open(page, '/orders');
    const odd = {
      due: '31/02/2025',
      visitAt: '01.02.2025',
      status: 'on-hold',
      weight: 'heavy',
      tags: 'gas',
    };
    api.colleague.edit('orders', 1, odd);
    await office.visit('/orders/1/edit');
    await expect(dateOf(office, 'Due')).toHaveValue('31/02/2025');
    await expect(dateOf(office, 'Visit at')).toHaveValue('01.02.2025');
    await expect(office.textbox('Weight')).toHaveValue('heavy');
    await expect(office.textbox('Tags 1')).toHaveValue('gas');
    await office.gestures.expectChosen(office.combobox('Status'), 'on-hold');
    await dateOf(office, 'Due').press('Tab');
    await office.expectSound('odd values');
    await retype(office.textbox('Title'), 'Renamed');
    await page.keyboard.press('Enter');
    await expect.poll(() => api.row('orders', 1)).toMatchObject({ ...odd, title: 'Renamed' });
  });
};

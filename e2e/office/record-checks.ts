import type { Locator } from '@playwright/test';
import { expect, type FlakyServer, test } from '../support';
import type { Checks, Office } from './office';
import { customerName, orderTitle } from './office-data';

const BROKEN = { reply: { status: 500 } };
const WORD = 'Donaudampfschifffahrtsgesellschaft'.repeat(2);
const ESSAY = 'The boiler knocks twice each night, and then it is silent. '.repeat(40);

const writes = (api: FlakyServer) => api.received(/^(?!GET)/).map(({ line }) => line);

async function expectNotFound(office: Office, record: string) {
  await expect(office.heading).toHaveText(`${record} not found`);
  await expect(office.main.locator('dl, table, form, button')).toHaveCount(0);
  await expect(office.main.getByRole('link', { name: /^(Edit|New)/ })).toHaveCount(0);
}

/** All of its text can be seen without scrolling sideways, in several lines. */
async function expectWrapped(text: Locator) {
  const measure = () =>
    text.evaluate((element) => {
      const range = document.createRange();
      range.selectNodeContents(element);
      const { width, right } = range.getBoundingClientRect();
      const { bottom } = element.closest('li, td, dd, mat-chip-row')!.getBoundingClientRect();
      const lines = [...range.getClientRects()];
      const scrolls = !!element.closest('.arch-table-frame');
      return {
        wraps: new Set(lines.map(({ top }) => top)).size > 1,
        fits: (scrolls ? width : right) <= innerWidth,
        isWhole: lines.every((line) => line.bottom <= bottom + 1),
      };
    });
  await expect.poll(measure).toEqual({ wraps: true, fits: true, isWhole: true });
}

/** What the pages say of records that are missing, damaged, long or referred to. */
export const recordChecks: Checks = (open) => {
  test('a cached record that was deleted elsewhere is "not found" alone', async ({ page }) => {
    const { office, api } = await open(page, '/orders/1');
    await expect(office.link('Note 1')).toBeVisible();
    await office.link('Back to orders').click();
    await expect(office.rows).toHaveCount(20);
    api.colleague.delete('orders', 1);
    await office.link(orderTitle(1)).click();
    await expectNotFound(office, 'Order');
    await expect(office.main).not.toContainText('Note 1');
  });

  test('a child of a parent that does not exist is not found', async ({ page }) => {
    const { office, api } = await open(page, '/orders/2/notes/13');
    await expect(office.heading).toHaveText('Note 13');
    api.colleague.delete('orders', 2);
    for (const path of ['2/notes', '2/notes/13', '2/notes/13/edit', '2/notes/new', 'x/notes/new']) {
      await office.visit(`/orders/${path}`);
      await expectNotFound(office, 'Order');
      await expect(office.link('Back to orders')).toHaveAttribute('href', '/orders');
    }
    await office.expectSound('no parent');
    await office.link('Back to orders').click();
    await office.expectUrl('/orders');
    expect(writes(api)).toEqual([]);
  });

  test('nothing is saved under a parent that goes while the form is open', async ({ page }) => {
    const { office, api } = await open(page, '/orders/2/notes/new');
    await office.textbox('Text').fill('Orphan');
    api.colleague.delete('orders', 2);
    await office.button('Save').click();
    await expect(office.main).toContainText('The order no longer exists.');
    await expect(office.textbox('Text')).toHaveValue('Orphan');
    expect(writes(api)).toEqual([]);
  });

  test("a child under another parent's address is not found", async ({ page }) => {
    const { office } = await open(page, '/orders/2/notes');
    await expect(office.rows).toHaveText([/Note 13/]);
    for (const path of ['/orders/2/notes/1', '/orders/2/notes/1/edit']) {
      await office.visit(path);
      await expectNotFound(office, 'Note');
    }
  });

  test('a grandchild needs each of its parents, and is counted by the nearest', async ({
    page,
  }) => {
    const { office, api } = await open(page, '/orders/1/notes/999/answers/new');
    await expectNotFound(office, 'Note');
    await office.visit('/orders/2/notes/1/answers');
    await expectNotFound(office, 'Note');
    await office.visit('/orders/1/notes/1/answers/new');
    await office.textbox('Text').fill('Agreed');
    await office.button('Save').click();
    await expect(office.heading).toHaveText('Agreed');
    expect(api.rows('answers').at(-1)).toMatchObject({ orderId: 1, noteId: 1 });
    await office.visit('/orders/1/notes/1');
    await office.button('Delete').click();
    await expect(office.dialog).toContainText('4 answers refer to it.');
  });

  test('a parent that cannot be loaded holds back only the form', async ({ page }) => {
    const { office, api } = await open(page, '/memos');
    const mend = api.fault(/^GET \/api\/orders(\?|\/2$)/, BROKEN);
    await office.visit('/orders/2/notes');
    await expect(office.link('Note 13')).toBeVisible();
    await office.link('New note').click();
    await expect(office.heading).toHaveText('The order could not be loaded');
    mend();
    await office.button('Retry').click();
    await office.textbox('Text').fill('Found');
    await office.button('Save').click();
    await expect(office.heading).toHaveText('Found');
    expect(api.rows('notes').at(-1)).toMatchObject({ orderId: 2, text: 'Found' });
  });

  test('a delete counts what refers to the record, and refreshes a cascade', async ({ page }) => {
    const { office, api } = await open(page, '/orders/1');
    await office.button('Delete').click();
    await expect(office.dialog).toContainText('12 notes refer to it.');
    await office.dialog.getByRole('button', { name: 'Cancel' }).click();
    await office.menu('Orders').click();
    await office.link(customerName(1)).first().click();
    await expect(office.heading).toHaveText(customerName(1));
    await office.button('Delete').click();
    await expect(office.dialog).toContainText('12 orders refer to it.');
    await office.expectSound('delete with referrers');

    for (let id = 1; id <= 12; id++) api.colleague.delete('orders', id);
    await office.dialog.getByRole('button', { name: 'Delete' }).click();
    await office.expectUrl('/customers');
    // The rows from before must not pass for the truth while the new ones are on their way.
    const release = api.hold(/^GET \/api\/orders\?/);
    await office.menu('Orders').click();
    await expect(office.main.getByRole('status').filter({ hasText: 'Loading' })).toHaveCount(1);
    release();
    await expect(office.rows.first()).toContainText(orderTitle(13));
  });

  test('the question admits what could not be counted', async ({ page }) => {
    const { office, api } = await open(page, '/orders/1');
    await expect(office.link('Note 1')).toBeVisible();
    api.fault(/^GET .*notes/, BROKEN);
    await office.button('Delete').click();
    await expect(office.dialog).toContainText(
      'Whether any notes refer to it could not be checked.',
    );
  });

  test('a deleted related record is told from one that can be retried', async ({ page }) => {
    const { office, api } = await open(page, '/memos');
    api.colleague.edit('orders', 75, { contactIds: [76] });
    api.colleague.delete('customers', 76);
    const mend = api.fault(/^GET \/api\/customers/, BROKEN);
    await office.visit('/orders/75');
    const retry = office.button('Retry #75');
    await expect(office.main).toContainText('#75 (could not be loaded)');
    await office.expectSound('ref failed');
    await retry.press('Enter');
    await expect.poll(() => api.received(/^GET \/api\/customers/).length).toBeGreaterThan(1);
    await expect(retry).toBeFocused();
    mend();
    await page.keyboard.press('Enter');
    await expect(office.link(customerName(75))).toBeFocused();
    await expect(office.main).toContainText('#76 (not found)');
    await expect(office.main.getByRole('button', { name: /^Retry/ })).toHaveCount(0);
  });

  test("a parent's page counts its children, and leads to the rest", async ({ page }) => {
    const { office } = await open(page, '/customers/1');
    await expect(office.main).toContainText('Showing 10 of 12.');
    await office.link('All orders').scrollIntoViewIfNeeded();
    await office.expectSound('children');
    await office.link('All orders').click();
    await expect(office.rows).toHaveCount(12);
    await office.link(orderTitle(1)).click();
    await expect(office.main).toContainText('Showing 10 of 12.');
    await office.link('All notes').click();
    await expect(office.rows).toHaveCount(12);
  });

  test('a value that cannot be read shows as it came', async ({ page }) => {
    const { office, api } = await open(page, '/memos');
    const odd = {
      due: '2025-02-30',
      visitAt: 'soon',
      quantity: 'n/a',
      weight: '12,5',
      tags: 'gas',
    };
    api.colleague.edit('orders', 2, odd);
    api.colleague.edit('orders', 3, { title: { en: 'Odd' }, quantity: 1234 });
    api.colleague.edit('orders', 4, { title: '', customerId: { id: 1 } });
    await office.visit('/orders');
    await expect(office.rows).toHaveCount(20);
    await expect(office.rows.nth(3)).toContainText('{"id":1}');
    await expect(office.link('4')).toBeVisible();
    await expect(office.rows.nth(1)).toContainText('n/a');
    await expect(office.rows.nth(2)).toContainText('1,234');
    await office.link(orderTitle(2)).click();
    for (const value of Object.values(odd))
      await expect(office.main.locator('dd').getByText(value, { exact: true })).toBeVisible();
    await office.link(customerName(1)).click();
    await expect(office.link('{"en":"Odd"}')).toBeVisible();
    await office.link(orderTitle(2)).click();
    await office.link('Edit').click();
    await expect(office.textbox('Title')).toHaveValue(orderTitle(2));
    await expect(office.button('Save')).toBeVisible();
  });

  test('a long name is shortened, and a long word wraps', async ({ page }) => {
    const { office, api } = await open(page, '/memos');
    api.colleague.edit('customers', 1, { name: ESSAY, email: `${WORD}@example.com` });
    api.colleague.edit('customers', 2, { name: WORD });
    api.colleague.edit('orders', 1, { title: ESSAY, contactIds: [1, 2], tags: [WORD] });
    const short = /^\s*The boiler knocks .{40,62}…\s*$/;
    const onPhone = async (path: string) => {
      await page.setViewportSize({ width: 375, height: 740 });
      await office.visit(path);
    };

    await onPhone('/orders/1');
    await expect(office.heading).toHaveText(short);
    await expect(office.main.getByRole('link', { name: short })).toHaveCount(2);
    await expect(office.main.locator('dd').first().locator('..')).toContainText(ESSAY);
    await expectWrapped(office.link(WORD));
    await office.expectSound('long detail');

    await onPhone('/customers');
    await expect(office.rows.first().getByRole('link')).toHaveText(short);
    await expectWrapped(office.link(WORD));
    await expectWrapped(office.main.getByText(`${WORD}@example.com`));
    await office.expectSound('long list');

    await onPhone('/orders/1/edit');
    const chips = office.main.locator('.arch-chips li, mat-chip-row');
    const chip = chips.getByText(WORD);
    await expect(chips.first()).toContainText(/^\s*The boiler knocks .{40,62}…/);
    await chip.scrollIntoViewIfNeeded();
    await expectWrapped(chip);
    await office.expectSound('long chips');

    await onPhone('/customers/1');
    await expect(office.main.getByRole('listitem').first()).toHaveText(short);
  });

  test('a delete that fails says whether the record may have gone', async ({ page }) => {
    const { office, api } = await open(page, '/memos/1');
    const alert = office.main.getByRole('alert');
    api.fault(/^DELETE/, { reply: { status: 409, body: { message: 'It is in use.' } } }, 1);
    await office.delete();
    await expect(alert).toHaveText('The memo was not deleted. It is in use.');

    await expect(office.dialog).toHaveCount(0);
    const mend = api.fault(/^DELETE/, { reply: { status: 504 } });
    await office.delete();
    await expect(alert).toContainText('The memo may have been deleted.');
    await expect(office.dialog).toHaveCount(0);
    await office.expectSound('delete in doubt');
    mend();

    api.fault(/^DELETE/, { reply: { status: 504 }, stored: true });
    await office.delete();
    await expectNotFound(office, 'Memo');
    await expect(office.main).toContainText('It has been deleted.');
  });
};

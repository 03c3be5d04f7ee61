import type { Page } from '@playwright/test';
import { expect, test } from '../support';
import type { Checks, Office } from './office';
import { customerName } from './office-data';

const conflictAt = (page: Page, label: string) =>
  page.getByRole('group', { name: new RegExp(`^${label} was changed by someone else`) });

const problems = (office: Office) => office.page.locator('arch-problems');

async function addTag(office: Office, position: number, tag: string) {
  await office.button('Add to Tags').click();
  await office.textbox(`Tags ${position}`).fill(tag);
}

/** Saving beside a colleague, and on a network that fails. */
export const savingChecks: Checks = (open) => {
  test('two changes of one field are a conflict there, settled by keyboard', async ({ page }) => {
    const { office, api } = await open(page, '/orders/1/edit');
    await office.textbox('Title').fill('Mine');
    await office.pick('Customer', customerName(2000));
    await office.choose('Status', 'Done');
    await addTag(office, 2, 'mine');
    const theirs = { title: '<b>Theirs</b>', status: 'in-progress', customerId: 77 };
    api.colleague.edit('orders', 1, { ...theirs, tags: ['gas', 'theirs'], quantity: 3 });
    await office.textbox('Title').press('Enter');

    await expect(conflictAt(page, 'Title')).toBeFocused();
    await expect(conflictAt(page, 'Title')).toContainText('<b>Theirs</b>');
    await expect(conflictAt(page, 'Status')).toContainText('In progress');
    await expect(conflictAt(page, 'Customer')).toContainText(customerName(77));
    expect(api.received(/^PUT/)).toEqual([]);
    await office.expectSound('conflicts');

    for (const key of ['Tab', 'Tab', 'Enter', 'Tab', 'Enter', 'Tab', 'Enter'])
      await page.keyboard.press(key);
    await expect(office.button('Save')).toBeFocused();
    await expect(office.combobox('Customer')).toHaveValue(customerName(77));
    await office.expectSound('conflicts settled');
    await page.keyboard.press('Enter');
    await office.expectUrl('/orders/1');
    const tags = ['gas', 'theirs', 'mine'];
    expect(api.row('orders', 1)).toMatchObject({ ...theirs, title: 'Mine', tags, quantity: 3 });
  });

  for (const [name, refusal] of [
    ['permits', 409],
    ['badges', 412],
  ] as const) {
    test(`a ${refusal} for a change just before the write ends in a conflict`, async ({ page }) => {
      const { office, api } = await open(page, `/${name}/1/edit`);
      await office.textbox('Title').fill('Mine');
      await expect(page.getByLabel('Version')).toHaveCount(0);
      const release = api.hold(/^PUT/);
      await office.button('Save').click();
      await expect.poll(() => api.received(/^PUT/).length).toBe(1);
      api.colleague.edit(name, 1, { title: 'Theirs' });
      release();
      await conflictAt(page, 'Title').getByRole('button', { name: 'Keep mine' }).click();
      expect(api.row(name, 1)?.['title']).toBe('Theirs');
      await office.button('Save').click();
      await expect(office.heading).toHaveText('Mine');
      expect(api.received(/^PUT/).map(({ answer }) => answer?.status)).toEqual([refusal, 200]);
    });
  }

  test("a letter that is typed and deleted does not undo a colleague's renaming", async ({
    page,
  }) => {
    const { office, api } = await open(page, '/orders/1/edit');
    await office.textbox('Title').press('End');
    await page.keyboard.type('x');
    await page.keyboard.press('Backspace');
    api.colleague.edit('orders', 1, { title: 'Renamed' });
    await office.textbox('Remarks').fill('Ring first');
    await office.button('Save').click();
    await office.expectUrl('/orders/1');
    expect(api.row('orders', 1)).toMatchObject({ title: 'Renamed', remarks: 'Ring first' });
  });

  for (const reply of ['cut', { status: 504 }] as const) {
    const what = reply === 'cut' ? 'is cut' : 'is a 504';

    test(`a create whose reply ${what} is not repeated without a warning`, async ({ page }) => {
      const { office, api } = await open(page, '/memos/new');
      api.fault(/^POST/, { reply, stored: true }, 1);
      await office.textbox('Title').fill('Once');
      await office.button('Save').click();
      await expect(problems(office)).toContainText('may have been saved');
      await page.keyboard.press('Enter');
      await expect(office.dialog).toContainText('makes a second one');
      if (reply === 'cut') await office.expectSound('question before a second create');
      await page.keyboard.press('Escape');
      await expect(office.dialog).toHaveCount(0);
      expect(api.received(/^POST/)).toHaveLength(1);
    });

    test(`a create with a key, and an update, find out when the reply ${what}`, async ({
      page,
    }) => {
      const { office, api } = await open(page, '/badges/new');
      for (const title of ['Once', 'Changed']) {
        api.fault(/^(POST|PUT)/, { reply, stored: true }, 1);
        await office.textbox('Title').fill(title);
        await office.button('Save').click();
        await expect(office.heading).toHaveText(title);
        await office.link('Edit').click();
      }
      expect(api.rows('badges').slice(2)).toMatchObject([{ title: 'Changed' }]);
      expect([api.received(/^POST/).length, api.received(/^PUT/).length]).toEqual([2, 1]);
    });
  }

  test('a save that is never answered ends, and the input stays', async ({ page }) => {
    await page.clock.install();
    const { office, api } = await open(page, '/memos/1/edit');
    api.fault(/^PUT/, { reply: 'hang' }, 1);
    await office.textbox('Title').fill('Patient');
    await office.button('Save').click();
    await expect.poll(() => api.received(/^PUT/).length).toBe(1);
    await page.clock.fastForward(30_000);
    await expect(problems(office)).toContainText(/may have been saved.*safe to save again/);
    await office.expectSound('no answer');
    await office.textbox('Title').press('End');
    await page.keyboard.type(' still\n');
    await expect(office.heading).toHaveText('Patient still');
  });

  test('a save with no network is said to have failed, and needs no warning', async ({ page }) => {
    const { office, api } = await open(page, '/memos/new');
    await office.textbox('Title').fill('Once');
    await page.context().setOffline(true);
    await office.button('Save').click();
    await expect(problems(office)).toContainText('The save failed');
    await page.context().setOffline(false);
    await office.button('Save').click();
    await expect(office.heading).toHaveText('Once');
    expect(api.received(/^POST/)).toHaveLength(1);
  });

  test('a 500 after Enter in the first field of a long form is seen', async ({ page }) => {
    await page.setViewportSize({ width: 375, height: 740 });
    const { office, api } = await open(page, '/orders/1/edit');
    api.fault(/^PUT/, { reply: { status: 500 } });
    await office.textbox('Title').fill('Mine');
    await expect(office.button('Save')).not.toBeInViewport();
    await page.keyboard.press('Enter');
    const alert = office.main.getByRole('alert').filter({ hasText: 'The save failed' });
    await expect(alert).toBeInViewport({ ratio: 1 });
    await expect(alert).toBeFocused();
    await office.expectSound('failed save');
  });

  test('a refusal after leaving names the record, and leads back to the input', async ({
    page,
  }) => {
    const { office, api } = await open(page, '/orders/1/edit');
    const body = { errors: { title: ['That title is taken.'] } };
    const release = api.hold(/^PUT/, { reply: { status: 422, body } });
    await office.textbox('Title').fill('Big job');
    await office.pick('Customer', customerName(2000));
    await addTag(office, 2, 'mine');
    await office.button('Save').click();
    await expect.poll(() => api.received(/^PUT/).length).toBe(1);
    await office.menu('Memos').click();
    await expect(office.heading).toHaveText('Memos');
    release();

    await expect(page.getByRole('alert').filter({ hasText: /\w/ })).toHaveText([
      '“Big job” was not saved. The data is not valid.',
    ]);
    await office.expectSound('failure after leaving');
    await page.getByRole('button', { name: 'Back to the form' }).press('Enter');
    await expect(office.textbox('Title')).toHaveAccessibleDescription('That title is taken.');
    await expect(office.textbox('Title')).toBeFocused();
    await expect(office.combobox('Customer')).toHaveValue(customerName(2000));
    await expect(page.getByRole('button', { name: 'Back to the form' })).toHaveCount(0);
    await page.keyboard.press('End');
    await page.keyboard.type(' 2\n');
    await office.expectUrl('/orders/1');
    const saved = { title: 'Big job 2', customerId: 2000, tags: ['gas', 'mine'] };
    expect(api.row('orders', 1)).toMatchObject(saved);
  });

  test('the input stays when a colleague has deleted the record', async ({ page }) => {
    const { office, api } = await open(page, '/memos/1/edit');
    await office.textbox('Text').fill('A long story');
    api.colleague.delete('memos', 1);
    await office.button('Save').click();
    await expect(problems(office)).toContainText('deleted');
    await expect(office.textbox('Text')).toHaveValue('A long story');
  });

  test('a save shows at once, however slow the next read', async ({ page }) => {
    const { office, api } = await open(page, '/orders');
    await office.rows.first().getByRole('link').first().click();
    await office.link('Edit').click();
    await office.textbox('Title').fill('Fresh');
    api.faultBy(({ line }) =>
      line.startsWith('GET') && api.received(/^PUT/).length ? { reply: 'hang' } : undefined,
    );
    await office.button('Save').click();
    await expect(office.heading).toHaveText('Fresh');
    await office.link('Back to orders').click();
    await expect(office.rows.first()).toContainText('Fresh');
  });
};

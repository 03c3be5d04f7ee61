import { expect, test } from '../support';
import type { Checks } from './office';

export const savingChecks: Checks = (open) => {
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

  test('a cut reply may have been saved', async ({ page }) => {
    const { office, api } = await open(page, '/memos/new');
    api.fault(/^POST/, { reply: 'cut', stored: true }, 1);
    await office.textbox('Title').fill('Once');
    await office.button('Save').click();
    await expect(office.main).toContainText('may have been saved');
    expect(api.rows('memos')).toHaveLength(3);
    await office.expectSound('doubt');
  });
};

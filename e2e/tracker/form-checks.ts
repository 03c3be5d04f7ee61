import { expect, test } from '../support';
import type { Open } from './tracker';

export function formChecks(open: Open) {
  test('typing survives a refresh, and the other fields follow', async ({ page }) => {
    const { tracker, api } = await open(page, '/tickets/1');
    await expect(tracker.heading).toHaveText('Export is slow 1');
    api.data().tickets[0].assigneeId = 9000;
    const answer = api.hold(/GET \/api\/tickets\/1/);
    await tracker.link('Edit').click();
    await tracker.textbox('Title').fill('Mine');
    await tracker.combobox('Project').fill('web');
    answer();

    await expect(tracker.combobox('Assignee')).toHaveValue('Zoë Quill');
    await expect(tracker.textbox('Title')).toHaveValue('Mine');
    await expect(tracker.combobox('Project')).toHaveValue('web');
  });

  test("a save takes no typing, and keeps another user's change", async ({ page }) => {
    const { tracker, api } = await open(page, '/tickets/1/edit');
    await expect(tracker.textbox('Title')).toHaveValue('Export is slow 1');
    await tracker.textbox('Title').fill('Mine');
    api.data().tickets[0].status = 'closed';
    const answer = api.hold(/PUT|PATCH/);
    await tracker.textbox('Title').press('Enter');
    await expect(tracker.main).toContainText('Saving…');
    await page.keyboard.type('lost');
    await expect(tracker.textbox('Title')).toHaveValue('Mine');
    answer();

    await expect(tracker.heading).toHaveText('Mine');
    expect(api.data().tickets[0]).toMatchObject({ title: 'Mine', status: 'closed' });
  });

  test('a picked name is unsaved input', async ({ page }) => {
    const { tracker } = await open(page, '/tickets/1/edit');
    await expect(tracker.combobox('Project')).toHaveValue('Billing');
    await tracker.pick('Project', 'Website');
    await tracker.link('Cancel').click();
    await tracker.dialog.getByRole('button', { name: 'Keep editing' }).click();
    await expect(tracker.combobox('Project')).toHaveValue('Website');
    await tracker.link('Cancel').click();
    await tracker.dialog.getByRole('button', { name: 'Discard' }).click();
    await expect(tracker.link('Billing')).toBeVisible();
  });
}

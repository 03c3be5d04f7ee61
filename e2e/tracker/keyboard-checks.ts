import type { Locator } from '@playwright/test';
import { expect, test } from '../support';
import type { Open } from './tracker';
import { userName } from './tracker-api';

/** Presses Tab until the focus is there, and fails if it never is. */
async function tabTo(target: Locator, key = 'Tab') {
  const element = await target.elementHandle();
  for (let presses = 0; presses < 80; presses++) {
    if (await element.evaluate((it) => it === document.activeElement)) break;
    await target.page().keyboard.press(key);
  }
  await expect(target).toBeFocused();
}

export function keyboardChecks(open: Open) {
  test('a list is used by keyboard alone', async ({ page }) => {
    const { tracker } = await open(page, '/users');
    const { keyboard } = page;
    await tabTo(tracker.search);
    await keyboard.type('Ada Okafor 1\n');
    await tracker.expectRange('1–20 of 32');
    await expect(tracker.search).toBeFocused();

    const sort = page.getByRole('columnheader').getByRole('button', { name: 'Name' });
    await tabTo(sort);
    await keyboard.press('Space');
    await expect(tracker.rows.first()).toContainText('Ada Okafor 1015');
    await expect(sort).toBeFocused();

    await tabTo(tracker.gestures.nextPage(page));
    await keyboard.press('Enter');
    await tracker.expectRange('21–32 of 32');
    // There is no next page now, and the focus must not fall back to the top.
    await expect(tracker.main.locator(':focus')).toHaveCount(1);
    await tabTo(tracker.link('Ada Okafor 1995'), 'Shift+Tab');
    await keyboard.press('Enter');
    await expect(tracker.heading).toHaveText('Ada Okafor 1995');
  });

  test('a record is made and deleted by keyboard alone', async ({ page }) => {
    const { tracker, api } = await open(page, '/tickets/2/comments/new');
    const { keyboard } = page;
    await tabTo(tracker.textbox('Text'));
    await keyboard.type('Typed.\n');
    const author = tracker.combobox('Author');
    await expect(author).toBeFocused();
    await expect(author).toHaveAccessibleDescription(/required/);

    await keyboard.press('ArrowDown');
    await expect(tracker.option(userName(1))).toBeVisible();
    await keyboard.press('Escape');
    await expect(author).toHaveAttribute('aria-expanded', 'false');
    await keyboard.type('user424');
    await expect(tracker.option(userName(424))).toBeVisible();
    await keyboard.press('ArrowDown');
    await keyboard.press('Enter');
    await expect(author).toHaveValue(userName(4240));
    expect(api.requests.join()).not.toContain('POST');
    await keyboard.press('Enter');
    await expect(tracker.heading).toHaveText('Typed.');

    const cancel = tracker.dialog.getByRole('button', { name: 'Cancel' });
    await tabTo(tracker.button('Delete'));
    await keyboard.press('Enter');
    await expect(cancel).toBeFocused();
    await keyboard.press('Escape');
    await expect(tracker.button('Delete')).toBeFocused();
    await keyboard.press('Enter');
    // Material sets the focus once its dialog has opened, which would undo an earlier Tab.
    await expect(cancel).toBeFocused();
    await tabTo(tracker.dialog.getByRole('button', { name: 'Delete' }));
    await keyboard.press('Enter');
    await expect(tracker.rows).toContainText(['Only on Mondays.']);
    expect(api.data().comments).toHaveLength(2);
  });
}

import type { Locator } from '@playwright/test';
import { address, button, cards, expect, heading, link, test } from './demo-test';

test('an order is placed by keyboard alone', async ({ page, api }) => {
  const { keyboard } = page;
  async function tabTo(target: Locator) {
    const element = await target.elementHandle();
    for (let presses = 0; presses < 12; presses++) {
      if (await element.evaluate((node) => node === document.activeElement)) return;
      await keyboard.press('Tab');
    }
    await expect(target).toBeFocused();
  }
  async function activate(target: Locator) {
    await tabTo(target);
    await keyboard.press('Enter');
  }

  await page.goto('/');
  await expect(cards(page)).toHaveCount(12);
  await activate(link(page, 'Skip to content'));
  await keyboard.press('Tab');
  await expect(page.getByRole('searchbox')).toBeFocused();
  await keyboard.press('Tab');
  await keyboard.press('ArrowRight');
  await expect(cards(page)).toHaveText(Array(9).fill(/vase/));

  await activate(cards(page).nth(2));
  await expect(page.getByRole('main')).toBeFocused();
  await activate(link(page, 'Back to the catalogue'));
  await expect(cards(page).nth(2)).toBeFocused();
  await keyboard.press('Enter');

  await activate(button(page, 'Add to basket'));
  await activate(link(page, 'Check out'));
  await activate(link(page, 'Continue'));
  await activate(button(page, 'Continue'));
  await expect(page.getByLabel('Name')).toBeFocused();
  await expect(page.getByLabel('Name')).toHaveAccessibleDescription('Required.');
  for (const text of Object.values(address)) {
    await keyboard.insertText(text);
    await keyboard.press('Tab');
  }
  await keyboard.press('Enter');

  await tabTo(page.getByRole('radio', { name: 'Economy' }));
  await keyboard.press('ArrowDown');
  await activate(link(page, 'Continue'));
  await activate(button(page, 'Place order'));
  await expect(heading(page)).toHaveText('Thank you');
  expect(api.data().orders).toMatchObject([{ delivery: { id: 'standard' } }]);

  const inspector = page.getByRole('complementary', { name: 'Inspector' });
  await tabTo(page.getByLabel('Latency', { exact: true }));
  await keyboard.press('ArrowRight');
  await expect(inspector).toContainText('400 ms');
  await keyboard.press('Escape');
  await expect(inspector).toBeHidden();
  await expect(button(page, 'Inspector')).toBeFocused();
  await keyboard.press('Enter');
  await expect(inspector).toBeFocused();
});

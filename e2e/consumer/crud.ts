import type { Page } from '@playwright/test';
import { expect } from '../support';

/** Creates, lists, shows, edits and deletes a record, starting on the list of a default feature. */
export async function walkThrough(page: Page, singular: string, heading: string) {
  const list = page.url();
  const link = (name: string) => page.getByRole('link', { name, exact: true });
  const title = (name: string) => page.getByRole('heading', { name, exact: true });
  const save = async (name: string) => {
    await page.getByLabel('Name').fill(name);
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(title(name)).toBeVisible();
  };

  await expect(title(heading)).toBeInViewport();
  await link(`New ${singular}`).click();
  await save('Lamp');

  await page
    .locator(`a[href="${new URL(list).pathname}"]`)
    .first()
    .click();
  await link('Lamp').click();
  await expect(title('Lamp')).toBeVisible();

  await link('Edit').click();
  await expect(page.getByLabel('Name')).toHaveValue('Lamp');
  await save('Desk lamp');

  await page.getByRole('button', { name: 'Delete' }).click();
  await page.locator('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(page).toHaveURL(list);
  await expect(title(heading)).toBeVisible();
  await expect(link('Desk lamp')).toHaveCount(0);
}

import type { Page } from '@playwright/test';
import {
  basketLink,
  button,
  cards,
  expect,
  fillAddress,
  heading,
  hold,
  link,
  setFailures,
} from './demo-test';

type Visit = (state: string) => Promise<void>;

/** Brings every page into each of its states, and calls `visit` there. */
export async function tour(page: Page, visit: Visit) {
  for (const part of [catalogue, product, checkout, report, admin, wrongAddresses]) {
    await part(page, visit);
  }
}

async function failing(page: Page, failures: 'All' | 'Writes', steps: () => Promise<void>) {
  for (const setting of [failures, 'None'] as const) {
    await button(page, 'Inspector').click();
    await setFailures(page, setting);
    await button(page, 'Close the inspector').click();
    if (setting !== 'None') await steps();
  }
}

async function catalogue(page: Page, visit: Visit) {
  const release = await hold(page, /api\/products\?/);
  await page.goto('/');
  await expect(page.getByText('Loading…')).toBeAttached();
  if (await button(page, 'Close the inspector').isHidden()) await button(page, 'Inspector').click();
  await visit('catalogue, loading');
  release();
  await expect(cards(page).first()).toBeVisible();
  await page.getByLabel('Latency', { exact: true }).fill('0');
  await button(page, 'Close the inspector').click();
  await visit('catalogue');

  await failing(page, 'All', async () => {
    await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
    await button(page, 'Retry').scrollIntoViewIfNeeded();
    await visit('catalogue, next page failed');
    await page.getByRole('searchbox').fill('saucepan');
    await expect(page.getByText('That did not load')).toBeVisible();
    await visit('catalogue, failed');
  });
  await page.getByRole('alert').getByRole('button', { name: 'Retry' }).click();
  await expect(page.getByText('Nothing matches')).toBeVisible();
  await visit('catalogue, empty');
  await button(page, 'Clear the search').click();
}

async function product(page: Page, visit: Visit) {
  await basketLink(page).click();
  await expect(heading(page)).toHaveText('Your basket is empty');
  await visit('basket, empty');
  await link(page, 'Go to the catalogue').click();

  await failing(page, 'All', async () => {
    await cards(page).nth(3).click();
    await expect(heading(page)).toHaveText('The product did not load');
    await visit('product, failed');
  });
  const release = await hold(page, /api\/products\/4$/);
  await button(page, 'Retry').click();
  await expect(heading(page)).toHaveText('Loading the product…');
  await visit('product, loading');
  release();

  await button(page, 'Add to basket').click();
  await button(page, 'Favourite').click();
  await failing(page, 'Writes', async () => {
    await button(page, 'Favourite').click();
    await expect(page.getByRole('alert')).toBeVisible();
    await visit('product, with a message');
    await button(page, 'Dismiss').click();
  });
}

async function checkout(page: Page, visit: Visit) {
  await link(page, 'Check out').click();
  await expect(heading(page)).toHaveText('Your basket');
  await visit('basket');
  await link(page, 'Review').click();
  await link(page, 'Enter it').click();
  await button(page, 'Continue').click();
  await expect(page.getByText('Required.')).toHaveCount(4);
  await visit('address, with errors');

  await fillAddress(page);
  await link(page, 'Report').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await visit('question on leaving');
  await button(page, 'Stay').click();
  await button(page, 'Continue').click();

  await failing(page, 'All', async () => {
    await page.getByRole('radio', { name: 'Express' }).check();
    await expect(button(page, 'Retry')).toBeVisible();
    await visit('delivery, failed');
  });
  await button(page, 'Retry').click();
  await link(page, 'Continue').click();

  const release = await hold(page, /api\/orders$/);
  await button(page, 'Place order').click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await visit('review, placing');
  release();
  await expect(heading(page)).toHaveText('Thank you');
  await button(page, 'Inspector').click();
  await expect(button(page, 'Step back')).toBeAttached();
  await visit('order');
  await button(page, 'Close the inspector').click();
}

async function report(page: Page, visit: Visit) {
  await link(page, 'Report').click();
  await page.getByRole('radio', { name: 'Quick' }).check();
  await visit('report');
  await button(page, 'Run forecast').click();
  await expect(page.getByRole('table')).toBeVisible();
  const release = await hold(page, /worker-/);
  await button(page, 'Run forecast').click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await visit('report, running over a result');
  release();
}

async function admin(page: Page, visit: Visit) {
  await failing(page, 'All', async () => {
    await link(page, 'Admin').click();
    await expect(button(page, 'Retry')).toBeVisible();
    await visit('admin list, failed');
  });
  await button(page, 'Retry').click();
  await expect(link(page, 'Dipped cobalt vase')).toBeVisible();
  await visit('admin list');
  await link(page, 'New product').click();
  await button(page, 'Save').click();
  await expect(page.getByLabel('Name')).toBeFocused();
  await visit('admin form, with errors');
  await link(page, 'Cancel').click();
  await link(page, 'Dipped cobalt vase').click();
  await expect(heading(page)).toHaveText('Dipped cobalt vase');
  await visit('admin detail');
  await button(page, 'Delete').click();
  await visit('admin question');
}

async function wrongAddresses(page: Page, visit: Visit) {
  await page.goto('/products/none');
  await expect(heading(page)).toHaveText('No such product');
  await visit('product, not found');
  await page.goto('/nowhere');
  await expect(heading(page)).toHaveText('Page not found');
  await visit('page not found');
}

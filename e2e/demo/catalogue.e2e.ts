import type { Page } from '@playwright/test';
import {
  button,
  cards,
  expect,
  heading,
  hold,
  inspected,
  link,
  setFailures,
  test,
} from './demo-test';

const scrollY = (page: Page) => page.evaluate(() => Math.round(window.scrollY));
const scrollToEnd = (page: Page) => page.evaluate(() => scrollTo(0, document.body.scrollHeight));
const pagesAsked = (requests: string[]) =>
  requests.flatMap((line) => /_page=(\d+)/.exec(line)?.[1] ?? []).join();

test('search waits for a pause, drops a stale request and takes any text', async ({
  page,
  api,
}) => {
  await page.goto('/');
  await expect(cards(page)).toHaveCount(12);
  const search = page.getByRole('searchbox');
  // Or the latency alone would keep the first letters from the server.
  await page.getByLabel('Latency', { exact: true }).fill('0');

  // With the clock in hand, a busy machine cannot make a pause between two letters.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 600_000);
  for (const letter of 'mug') {
    await search.press(letter);
    await page.clock.runFor(200);
  }
  await page.clock.resume();
  await expect(cards(page)).toHaveText(Array(9).fill(/mug/));
  expect(api.requests.filter((line) => line.includes('name_like'))).toHaveLength(1);
  await expect(inspected(page, 'Tasks')).toContainText([/"mug".*done/, /"mu".*cancelled/]);

  await hold(page, /vase/);
  const slow = page.waitForRequest(/vase/);
  await search.fill('vase');
  await slow;
  const aborted = page.waitForEvent('requestfailed');
  await search.fill('bowl teal');
  expect((await aborted).url()).toContain('vase');
  await expect(cards(page)).toHaveText([/teal bowl/]);
  await expect(page.getByText('1 piece', { exact: true })).toBeVisible();

  await search.fill('(*[');
  await button(page, 'Clear the search').click();
  await page.getByRole('radio', { name: 'Lamps' }).check();
  await expect(cards(page)).toHaveText(Array(9).fill(/lamp/));
});

test('scrolling loads each page once, and a page that failed can be retried', async ({
  page,
  api,
}) => {
  await page.goto('/');
  await expect(cards(page)).toHaveCount(12);
  await setFailures(page, 'All');
  await scrollToEnd(page);
  await expect(page.getByRole('alert')).toHaveText('The inspector made this request fail.');
  await setFailures(page, 'None');
  await button(page, 'Retry').click();
  for (const count of [24, 36, 48, 60, 72]) {
    await expect(cards(page)).toHaveCount(count);
    await scrollToEnd(page);
  }
  await expect(page.getByText('That is everything.')).toBeVisible();
  expect(pagesAsked(api.requests)).toBe('1,2,3,4,5,6');
});

test('a tall viewport is filled without scrolling, and no further', async ({ page, api }) => {
  await page.setViewportSize({ width: 1360, height: 2200 });
  await page.goto('/');
  await expect(cards(page)).toHaveCount(36);
  await expect(button(page, 'Load more')).not.toBeInViewport();
  await expect(page.getByText('0 in flight')).toBeVisible();
  expect(pagesAsked(api.requests)).toBe('1,2,3');
});

test('the catalogue keeps its rows, search and scroll position under a product', async ({
  page,
  api,
}) => {
  await page.goto('/');
  await page.getByRole('searchbox').fill('ed');
  await expect(inspected(page, 'Tasks').first()).toContainText(/"ed".*done/);
  await scrollToEnd(page);
  await expect(cards(page)).toHaveCount(24);
  await page.evaluate(() => scrollTo(0, 900));
  const requests = pagesAsked(api.requests);

  async function expectKept(position: number) {
    await expect(cards(page)).toHaveCount(24);
    await expect(inspected(page, 'ViewModels')).toHaveText([/^CatalogueViewModel/]);
    await expect.poll(() => scrollY(page)).toBe(position);
    await expect(page.getByRole('searchbox')).toHaveValue('ed');
  }
  async function expectProduct() {
    await expect(button(page, 'Favourite')).toBeVisible();
    await expect.poll(() => scrollY(page)).toBe(0);
  }

  await cards(page).nth(17).click();
  await expectProduct();
  await expect(inspected(page, 'ViewModels')).toHaveText([
    /CatalogueViewModel.*covered.*stopped/,
    /ProductViewModel.*resumed/,
  ]);
  await expect(inspected(page, 'Scopes')).toHaveText(['/', '/products/:id']);
  await page.goBack();
  await expectKept(900);

  await page.evaluate(() => scrollTo(0, 640));
  await page.goForward();
  await expectProduct();
  await page.goBack();
  await expectKept(640);

  await page.goForward();
  await link(page, 'Back to the catalogue').click();
  await expectKept(640);
  expect(pagesAsked(api.requests)).toBe(requests);
});

test('an edit in the admin shows in the catalogue', async ({ page }) => {
  await page.goto('/');
  await expect(cards(page)).toHaveCount(12);
  await link(page, 'Admin').click();
  await link(page, 'Dipped cobalt vase').click();
  await link(page, 'Edit').click();
  await page.getByLabel('Name').fill('<b>Tall</b> vase');
  await button(page, 'Save').click();
  await expect(heading(page)).toHaveText('<b>Tall</b> vase');
  await link(page, 'Catalogue').click();
  await expect(cards(page).first()).toContainText('<b>Tall</b> vase');
});

import type { Locator, Page } from '@playwright/test';
import { expect, test } from '../support';
import type { Checks, Office } from './office';

const LOW_PHONE = { width: 375, height: 420 };
const SEARCHED = '/orders?q=Roof&page=2';

const scrollOf = (page: Page) => page.evaluate(() => Math.round(scrollY));
const expectScroll = (page: Page, top: number) => expect.poll(() => scrollOf(page)).toBe(top);

/** Follows a link that is far down, and gives how far the page was scrolled. */
async function openFarDown(link: Locator) {
  await link.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  const top = await scrollOf(link.page());
  expect(top).toBeGreaterThan(200);
  await link.click();
  return top;
}

async function expectArrival(office: Office, heading: string, top = 0) {
  await expect(office.heading).toHaveText(heading);
  await expect(office.heading).toBeFocused();
  await expectScroll(office.page, top);
}

/** With no `link`, the focus is on whichever link is first in view. */
async function expectReturn(office: Office, heading: string, top: number, link?: string) {
  await expect(office.heading).toHaveText(heading);
  await expectScroll(office.page, top);
  if (link) await expect(office.link(link)).toBeFocused();
  await expect(office.main.locator('a:focus')).toBeInViewport();
}

async function rename(office: Office, label: string, name: string) {
  await office.link('Edit').click();
  await office.textbox(label).fill(name);
  await office.button('Save').click();
  await expectArrival(office, name);
}

export const placeChecks: Checks = (open, { ui }) => {
  test.describe('the place', () => {
    test('of a list is kept through a save, a cancel, a reload and a delete', async ({ page }) => {
      await page.setViewportSize(LOW_PHONE);
      const { office } = await open(page, SEARCHED);
      await expect(office.rows).toHaveCount(20);
      await expect(page.locator('body')).toBeFocused();
      const expectList = async (top: number, link?: string) => {
        await office.expectUrl(SEARCHED);
        await expect(office.search).toHaveValue('Roof');
        await expectReturn(office, 'Orders', top, link);
      };

      const top = await openFarDown(office.link('Roof repair 129'));
      await expectArrival(office, 'Roof repair 129');
      await rename(office, 'Title', 'Roof rebuilt 129');
      await office.link('Back to orders').click();
      await expectList(top, 'Roof rebuilt 129');

      await office.link('Roof rebuilt 129').click();
      await office.link('Edit').click();
      await office.link('Cancel').click();
      await expectArrival(office, 'Roof rebuilt 129');
      await page.reload();
      await office.link('Back to orders').click();
      await expectList(top, 'Roof rebuilt 129');

      await office.link('Roof rebuilt 129').click();
      await office.delete();
      await expect(office.link('Roof repair 161')).toBeAttached();
      await expectList(top);

      await office.menu('Customers').click();
      await expectArrival(office, 'Customers');
      await office.menu('Orders').click();
      await expectArrival(office, 'Orders');
      await office.expectUrl('/orders');
    });

    test('is the last page, when a delete has emptied its own', async ({ page }) => {
      const { office, api } = await open(page, '/customers');
      for (let id = 1; id <= 21; id++) api.colleague.edit('orders', id, { title: `Chimney ${id}` });
      await office.visit('/orders?q=Chimney&page=2');
      await office.link('Chimney 21').click();
      await office.delete();
      await expect(office.rows).toHaveCount(20);
      await office.expectUrl('/orders?q=Chimney');
      await expect(office.heading).toBeFocused();
      await page.goBack();
      await office.expectUrl('/customers');
    });

    test('is one step away by Back and Forward, after a save and a refusal', async ({ page }) => {
      await page.setViewportSize(LOW_PHONE);
      const { office } = await open(page, SEARCHED);
      const top = await openFarDown(office.link('Roof repair 129'));
      await rename(office, 'Title', 'Roof rebuilt 129');
      await rename(office, 'Title', 'Roof redone 129');
      await page.goBack();
      await expectReturn(office, 'Orders', top, 'Roof redone 129');
      await office.expectUrl(SEARCHED);
      await page.goForward();
      await expectArrival(office, 'Roof redone 129');

      await office.link('Edit').click();
      await office.textbox('Title').fill('Half a thought');
      for (const answer of ['Keep editing', 'Keep editing', 'Discard']) {
        await office.expectUrl('/orders/129/edit');
        await expect(office.textbox('Title')).toHaveValue('Half a thought');
        await page.goBack();
        await office.dialog.getByRole('button', { name: answer }).click();
        await expect(office.dialog).toBeHidden();
      }
      await expectReturn(office, 'Roof redone 129', 0, 'Edit');
      await office.expectUrl('/orders/129');
      await page.goBack();
      await expectReturn(office, 'Orders', top, 'Roof redone 129');
    });

    test('is never a deleted record by Back, and a jump ends at its entry', async ({ page }) => {
      const { office } = await open(page, '/customers');
      await office.menu('Orders').click();
      await office.link('Roof repair 1').click();
      await office.link('Back to orders').click();
      await expectReturn(office, 'Orders', 0, 'Roof repair 1');
      await page.evaluate(() => history.go(-2));
      await page.waitForFunction('navigation.canGoForward');
      await office.link('Roof repair 1').click();
      await rename(office, 'Title', 'Roof rebuilt 1');
      await office.delete();
      await expectArrival(office, 'Orders');
      await page.goBack();
      await expect(office.heading).toHaveText('Customers');
      const paths = await page.evaluate(
        'navigation.entries().map(({ url }) => new URL(url).pathname)',
      );
      expect(paths).toEqual(['/customers', '/orders', '/orders/1', '/orders']);
    });

    test('among 200 scrolled rows is kept, also after an edit and a reload', async ({ page }) => {
      const { office, api } = await open(page, '/parts');
      for (let rows = 20; rows < 200; rows += 20) {
        await expect(office.link(`Part ${rows}`)).toBeAttached();
        await office.link(`Part ${rows}`).evaluate((link) => link.scrollIntoView());
      }
      await expect(office.rows).toHaveCount(200);
      const top = await openFarDown(office.link('Part 150'));
      await expectArrival(office, 'Part 150');
      await page.goBack();
      await expect(office.rows).toHaveCount(200);
      await expectReturn(office, 'Parts', top, 'Part 150');
      await page.keyboard.press('Tab');
      await expect(office.link('Part 151')).toBeFocused();
      await expectScroll(page, top);

      await office.link('Part 150').click();
      await rename(office, 'Name', 'Valve');
      const release = api.hold(/^GET \/api\/parts\?.*page=5\b/);
      await office.link('Back to parts').click();
      await expect(office.main).toContainText('Loading more…');
      release();
      await expect(office.rows).toHaveCount(200);
      await expectReturn(office, 'Parts', top, 'Valve');

      await page.reload();
      await expect(office.rows).toHaveCount(200);
      await expectScroll(page, top);
    });

    test("after a child's Cancel is the parent or the list that it came from", async ({ page }) => {
      await page.setViewportSize(LOW_PHONE);
      const { office } = await open(page, '/orders/1');
      await expect(office.link('Note 1')).toBeVisible();
      const top = await openFarDown(office.link('New note'));
      await office.textbox('Text').fill('Never mind');
      await office.link('Cancel').click();
      await office.dialog.getByRole('button', { name: 'Discard' }).click();
      await expectReturn(office, 'Roof repair 1', top, 'New note');

      await office.link('New note').click();
      await expectArrival(office, 'New note');
      await page.reload();
      await office.link('Cancel').click();
      await expectArrival(office, 'Roof repair 1');

      await office.main.getByRole('link', { name: /^All .*notes/ }).click();
      await expectArrival(office, 'Notes');
      await office.search.fill('Note 1');
      await office.expectUrl('/orders/1/notes?q=Note%201');
      await expect(office.search).toBeFocused();
      await office.link('New note').click();
      await office.link('Cancel').click();
      await office.expectUrl('/orders/1/notes?q=Note%201');
    });

    test('of the keyboard is kept through a late heading and a Retry', async ({ page }) => {
      const { office, api } = await open(page, '/memos');
      const refusal = { reply: { status: 400, body: {} } };
      const retry = office.button('Retry');
      const mend = api.fault(/^GET \/api\/(customers|parts\/1$)/, refusal);
      await office.menu('Customers').click();
      await retry.press('Enter');
      await expect.poll(() => api.received(/^GET \/api\/customers/).length).toBe(2);
      await expect(retry).toBeFocused();
      mend();
      await page.keyboard.press('Enter');
      await expect(office.rows).toHaveCount(20);
      await expect(office.heading).toBeFocused();

      api.fault(/^GET \/api\/parts\/1$/, refusal, 1);
      await office.visit('/parts/1');
      await retry.focus();
      const release = api.hold(/^GET \/api\/parts\/1$/);
      await page.keyboard.press('Enter');
      await expect(page.locator('.arch-page')).toBeFocused();
      release();
      await expectArrival(office, 'Part 1');
    });

    for (const list of ['customers', 'parts']) {
      test(`of the ${list} stays during a slow search, with a sign`, async ({ page }) => {
        const { office, api } = await open(page, `/${list}`);
        await expect(office.rows.first()).toBeVisible();
        const sign = office.main.getByRole('status').getByText('Loading…');
        const release = api.hold(/q=42/);
        await office.search.fill('42');
        await expect(sign).toHaveCSS('opacity', '1');
        await expect(sign).toBeInViewport();
        await expect(office.rows.first()).toBeVisible();
        if (list === 'customers') await office.expectSound('slow search');
        release();
        await expect(office.rows.first()).toContainText('42');
        await expect(sign).toBeHidden();
        await expect(office.search).toBeFocused();
      });
    }

    test('that does not exist is "not found", in the shell', async ({ page }) => {
      const { office } = await open(page, ui === 'plain' ? '/nowhere' : '/orders/1/no/such');
      await expect(office.heading).toHaveText('Page not found');
      await expect(page).toHaveTitle('Page not found');
      await office.expectSound('unknown address');
      await office.menu('Badges').click();
      await expectArrival(office, 'Badges');
      await page.goBack();
      await office.link('Go to the start page').click();
      await office.expectUrl('/customers');
    });
  });
};

import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { join } from 'node:path';
import { expect, type Server, serveApp, test } from '../support';
import { serveTrackerApi, type TrackerApi } from '../tracker/tracker-api';

/** The page on top of Ionic's stack. */
const top = (page: Page) => page.locator('ion-router-outlet > .ion-page:not(.ion-page-hidden)');

async function expectPage(page: Page, heading: string) {
  // During a transition there are two.
  await expect(top(page).getByRole('heading', { level: 1 })).toHaveText([heading]);
  await expect(top(page)).toHaveCount(1);
  await expect(page.locator('.ion-page-invisible')).toHaveCount(0);
}

const back = (page: Page) => top(page).getByRole('button', { name: 'back' });
const link = (page: Page, name: string) => top(page).getByRole('link', { name, exact: true });
const button = (page: Page, name: string) => top(page).getByRole('button', { name, exact: true });

/** What the tracker must do in an Ionic app, on a phone. */
export function ionicChecks(built: () => string) {
  let api: TrackerApi;
  let site: Server;

  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });
  test.beforeEach(async () => {
    api = await serveTrackerApi();
    site = await serveApp(built(), api);
  });
  test.afterEach(() => Promise.all([site.stop(), api.stop()]));

  test('a list scrolls under its header, and is as it was after Back', async ({ page }) => {
    await page.goto(`${site.url}/tickets?status=open`);
    await expectPage(page, 'Tickets');
    await expect(back(page)).toBeHidden();
    await link(page, 'Totals are wrong 99').scrollIntoViewIfNeeded();
    await expect(link(page, 'New ticket')).toBeInViewport();

    await link(page, 'Totals are wrong 99').tap();
    await expectPage(page, 'Totals are wrong 99');
    await back(page).tap();
    await expectPage(page, 'Tickets');
    await expect(page).toHaveURL(`${site.url}/tickets?status=open`);
    await expect(link(page, 'Totals are wrong 99')).toBeInViewport();
  });

  test('a list is as it was after a delete', async ({ page }) => {
    await page.goto(`${site.url}/tickets?status=open`);
    await link(page, 'Totals are wrong 99').tap();
    await expectPage(page, 'Totals are wrong 99');
    await button(page, 'Delete').tap();
    await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).tap();
    await expectPage(page, 'Tickets');
    await expect(page).toHaveURL(`${site.url}/tickets?status=open`);
    await expect(back(page)).toBeHidden();
  });

  test("Cancel leads to a child's parent, and the browser's Back goes a step at a time", async ({
    page,
  }) => {
    await page.goto(`${site.url}/tickets`);
    await link(page, 'Export is slow 1').tap();
    await expectPage(page, 'Export is slow 1');
    await link(page, 'Edit').tap();
    await expectPage(page, 'Edit ticket');
    await top(page).getByLabel('Title').fill('Export is fast');
    await page.goBack();
    await page.getByRole('button', { name: 'Keep editing' }).tap();
    await expect(page).toHaveURL(`${site.url}/tickets/1/edit`);
    await button(page, 'Save').tap();
    await expectPage(page, 'Export is fast');
    await page.goBack();
    await expectPage(page, 'Tickets');

    await link(page, 'Export is fast').tap();
    await expectPage(page, 'Export is fast');
    await link(page, 'New comment').tap();
    await expectPage(page, 'New comment');
    await link(page, 'Cancel').tap();
    await expectPage(page, 'Export is fast');
    await back(page).tap();
    await expectPage(page, 'Tickets');
  });

  test('Back leads up from the page that the app was opened at', async ({ page }) => {
    await page.goto(`${site.url}/tickets/1/comments/1/edit`);
    await expectPage(page, 'Edit comment');
    await back(page).tap();
    await expectPage(page, 'I see it too.');
    await back(page).tap();
    await expectPage(page, 'Comments');
  });

  test('Back asks about unsaved input, and a save is told where it can be seen', async ({
    page,
  }) => {
    await page.goto(`${site.url}/projects`);
    await link(page, 'Billing').tap();
    await expectPage(page, 'Billing');
    await link(page, 'Edit').tap();
    await expectPage(page, 'Edit project');
    await top(page).getByLabel('Name').fill('Invoices');
    await back(page).tap();
    await page.getByRole('button', { name: 'Keep editing' }).tap();
    await button(page, 'Save').tap();

    await expectPage(page, 'Invoices');
    await expect(page.getByText('Project saved.')).toBeInViewport({ ratio: 1 });
    // A tap fails if anything lies over its target.
    await page.getByRole('button', { name: 'Dismiss' }).tap();
    await back(page).tap();
    await expectPage(page, 'Projects');
    await expect(link(page, 'Invoices')).toBeVisible();
  });

  test('a new form starts empty, and Back leads to no form or deleted record', async ({ page }) => {
    await page.goto(`${site.url}/projects`);
    for (const name of ['First', 'Second']) {
      await link(page, 'New project').tap();
      await expectPage(page, 'New project');
      await expect(top(page).getByLabel('Name')).toHaveValue('');
      await top(page).getByLabel('Name').fill(name);
      await top(page).getByLabel('Budget').fill('1');
      await button(page, 'Save').tap();
      await expectPage(page, name);
      await back(page).tap();
      await expectPage(page, 'Projects');
    }
    await link(page, 'New project').tap();
    await expectPage(page, 'New project');
    await link(page, 'Cancel').tap();
    await expectPage(page, 'Projects');
    await expect(back(page)).toBeHidden();
    await link(page, 'Second').tap();
    await expectPage(page, 'Second');
    await button(page, 'Delete').tap();
    await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).tap();

    await expectPage(page, 'Projects');
    await expect(link(page, 'Second')).toHaveCount(0);
    await expect(back(page)).toBeHidden();
  });

  for (const [mode, colorScheme] of [
    ['ios', 'light'],
    ['ios', 'dark'],
    ['md', 'light'],
    ['md', 'dark'],
  ] as const) {
    test(`pages pass axe in ${mode} mode, ${colorScheme}`, async ({ page }) => {
      await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
      const shots = process.env['ARCH_E2E_SHOTS'];
      const look = async (state: string) => {
        const path = shots && join(shots, `ionic ${mode} ${colorScheme}, ${state}.png`);
        if (path) await page.screenshot({ path });
        const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
        const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => id + html));
        expect.soft(found, state).toEqual([]);
      };
      await page.goto(`${site.url}/tickets?ionic:mode=${mode}`);
      await expect(link(page, 'Website').first()).toBeVisible();
      await look('list');
      await link(page, 'Export is slow 1').tap();
      await expectPage(page, 'Export is slow 1');
      await link(page, 'Edit').tap();
      await expectPage(page, 'Edit ticket');
      await top(page).getByLabel('Title').fill('');
      await top(page).getByRole('combobox', { name: 'Project' }).tap();
      await expect(page.getByRole('option', { name: 'Website' })).toBeVisible();
      await look('form');
      await top(page).getByLabel('Title').fill('Export is slow');
      await button(page, 'Save').tap();
      await expectPage(page, 'Export is slow');
      await look('saved');
      await page.getByRole('button', { name: 'Dismiss' }).tap();
      await button(page, 'Delete').tap();
      await look('question');
    });
  }
}

import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { generateAll } from '../generator/toolchain';
import { type App, createApp, expect, install, serveApp, type Server, test } from '../support';

const ticket =
  'title,status:enum(open|in-progress|done),projectId:ref(project),assigneeId?:ref(user),' +
  'estimate?:integer,due?:date,urgent:boolean,watcherIds?:ref(user)[],tags?:string[],notes?:text';
const commands = [
  'feature project --sample-data',
  'feature user --sample-data --fields name,email,city,joined:date',
  `feature ticket --sample-data --id-type number --fields ${ticket}`,
  'feature comment --sample-data --route tickets/:ticketId/comments --fields subject,body:text',
  'page about',
].map((command) => [...command.split(' '), '--skip-tests']);

const phone = { width: 375, height: 740 };
const desktop = { width: 1200, height: 800 };

test.describe('an app of related features with sample data', () => {
  test.describe.configure({ mode: 'serial' });
  let app: App;
  let site: Server;

  test.beforeAll(async () => {
    app = await createApp();
    expect(await generateAll(app, commands)).toEqual([]);
    site = await serveApp(await app.build());
  });
  test.afterAll(() => site?.stop());

  /** Shows each kind of page and state in turn. */
  async function tour(page: Page, look: (state: string) => Promise<void>) {
    const link = (name: string) => page.getByRole('link', { name, exact: true }).first();
    const button = (name: string) => page.getByRole('button', { name, exact: true });
    await link('Tickets').click();
    await expect(page.locator('tbody arch-ref a').first()).toHaveText(/[a-z]/);
    await look('list');
    await page.locator('tbody a').first().click();
    await expect(page.locator('.arch-related li').first()).toBeVisible();
    await look('detail');
    await button('Delete').click();
    await look('dialog');
    await button('Cancel').click();
    await link('Edit').click();
    await page.getByLabel('Title').fill('');
    await button('Save').click();
    await expect(page.getByLabel('Title')).toHaveAttribute('aria-invalid', 'true');
    await look('form');
    await page.getByRole('combobox', { name: 'Project' }).click();
    await expect(page.getByRole('listbox').getByRole('option').first()).toBeVisible();
    await look('picker');
  }

  async function violations(page: Page) {
    const axeSource = (await page.evaluate(() => 'axe' in window)) ? ';' : undefined;
    const { violations } = await new AxeBuilder({ page, axeSource }).setLegacyMode().analyze();
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  }

  /** The words that are drawn over more than one line. A hyphen is a place to break at. */
  const brokenWords = (page: Page) =>
    page.evaluate(() => {
      const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
      const broken: string[] = [];
      for (let node = walker.nextNode(); node; node = walker.nextNode()) {
        for (const word of node.textContent!.matchAll(/[^\s-]+/g)) {
          const range = document.createRange();
          range.setStart(node, word.index);
          range.setEnd(node, word.index + word[0].length);
          if (range.getClientRects().length > 1) broken.push(word[0]);
        }
      }
      return broken;
    });

  test('opens on the first feature, with a menu and one h1 on each page', async ({ page }) => {
    await page.goto(site.url);
    await expect(page).toHaveURL(/\/projects$/);
    const menu = page.getByRole('navigation', { name: 'Main' });
    const names = ['Projects', 'Users', 'Tickets', 'About'];
    await expect(menu.getByRole('link')).toHaveText(names);
    for (const name of names) {
      await menu.getByRole('link', { name }).click();
      await expect(page.locator('h1')).toHaveText([name]);
      await expect(menu.locator('[aria-current="page"]')).toHaveText([name]);
    }
  });

  test('has related rows to judge a list by', async ({ page }) => {
    await page.goto(`${site.url}/tickets`);
    await expect(page.locator('.arch-range')).toContainText('30');
    const title = await page.locator('tbody a').first().innerText();
    const project = page.locator('td[data-label="Project"] a').first();
    await expect(project).toHaveText(/^[A-Z][a-z ]+$/);
    const name = await project.innerText();
    await project.click();
    await expect(page.locator('h1')).toHaveText(name);
    await page.locator('.arch-related').getByRole('link', { name: title }).click();
    await page.getByRole('link', { name: 'All comments' }).click();
    await expect(page).toHaveURL(/\/tickets\/1\/comments$/);
    await expect(page.locator('tbody tr').first()).toBeVisible();
  });

  test('keeps its pages out of the first download', () => {
    const folder = 'dist/shop/browser';
    const first = app.read(`${folder}/index.html`);
    const holders = readdirSync(app.path(folder))
      .filter((file) => file.endsWith('.js'))
      .filter((file) => app.read(`${folder}/${file}`).includes('-page"]]'));
    expect(holders.length).toBeGreaterThanOrEqual(5);
    expect(holders.filter((file) => first.includes(file))).toEqual([]);
  });

  for (const [colorScheme, viewport] of [
    ['light', desktop],
    ['dark', phone],
  ] as const) {
    test(`can be read in ${colorScheme}, ${viewport.width} px wide`, async ({ page }, info) => {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize(viewport);
      await page.goto(`${site.url}/users`);
      await expect(page.locator('tbody tr').first().locator('td')).toHaveCount(4);
      expect(await brokenWords(page)).toEqual([]);
      await expect(page.locator('h1')).toHaveCSS(
        'color',
        colorScheme === 'dark' ? 'rgb(255, 255, 255)' : 'rgb(0, 0, 0)',
      );
      await tour(page, async (state) => {
        await page.screenshot({ path: info.outputPath(`${state}.png`) });
        expect.soft(await violations(page), state).toEqual([]);
        expect.soft(await brokenWords(page), state).toEqual([]);
        const width = await page.evaluate(() => document.documentElement.scrollWidth);
        expect.soft(width, state).toBe(viewport.width);
      });
    });
  }

  for (const reset of ['bootstrap/dist/css/bootstrap.css', 'tailwindcss/preflight.css']) {
    test(`holds under ${reset}, a global .error and a flex parent`, async ({ page }, info) => {
      const folder = await install({ devDependencies: { bootstrap: '^5', tailwindcss: '^4' } });
      await page.setViewportSize(desktop);
      await page.goto(site.url);
      await page.addStyleTag({ path: join(folder, 'node_modules', reset) });
      await page.addStyleTag({ content: '.error { background: red } main { display: flex }' });
      await tour(page, async (state) => {
        await page.screenshot({ path: info.outputPath(`${state}.png`) });
        expect.soft(await violations(page), state).toEqual([]);
        expect((await page.locator('.arch-page').boundingBox())!.width).toBe(1024);
        await expect(page.locator('h1')).toHaveCSS('font-size', '28px');
        if (state === 'form') {
          await expect(page.getByLabel('Title')).toHaveCSS('border-top-width', '1px');
          await expect(page.getByLabel('Title')).toHaveCSS('outline-style', 'solid');
        }
        if (state !== 'dialog') return;
        const { x, y, width, height } = (await page.getByRole('dialog').boundingBox())!;
        expect([x + width / 2, y + height / 2].map(Math.round)).toEqual([600, 400]);
      });
    });
  }

  test('still passes the spec that came with it', async () => {
    const { output } = await app.ng('test --watch=false');
    expect(output).toMatch(/Tests +2 passed \(2\)/);
  });
});

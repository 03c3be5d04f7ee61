import { createApp, expect, serveRendered, test, withholdApi } from '../support';
import { serveTrackerApi, userName } from './tracker-api';
import { generateTracker } from './tracker-app';

test(
  'names and child lists are rendered on the server, and hydrate with zone.js',
  { tag: '@slow' },
  async ({ page, request }) => {
    const app = await createApp({ flags: ['--ssr', '--zoneless=false'] });
    await generateTracker(app);
    await app.build();
    const api = await serveTrackerApi();
    const site = await serveRendered(app, api);

    try {
      for (const [path, ...texts] of [
        ['/tickets?page=2&sort=status', 'Billing', userName(2 * 97)],
        ['/users?page=9999', userName(10_000)],
        ['/tickets/1', 'Billing', 'Zoë Quill', 'I see it too.'],
        ['/tickets/1/edit', 'Zoë Quill', 'Billing'],
      ]) {
        const html = await (await request.get(site.url + path)).text();
        // Without the scripts, which hold the transferred data.
        const markup = html.replace(/<script[^]*?<\/script>/g, '');
        for (const text of texts) expect.soft(markup, path).toContain(text);

        const unanswered = await withholdApi(page);
        await page.goto(site.url + path);
        // The browser confirms what the server read, once it has hydrated.
        await expect.poll(() => unanswered).not.toHaveLength(0);
        await expect(page.locator('[ngh]')).toHaveCount(0);
        const shown = await page.locator('app-root').evaluate(withValues);
        for (const text of texts) expect.soft(shown, path).toContain(text);
        await page.unrouteAll({ behavior: 'ignoreErrors' });
      }

      await page.reload();
      await expect(page.locator('[ngh]')).toHaveCount(0);
      await page.getByRole('combobox', { name: 'Assignee' }).fill('quill');
      await page.getByRole('option', { name: 'Zoë Quill' }).click();
      await page.getByRole('button', { name: 'Save' }).click();
      await expect(page.getByRole('link', { name: 'I see it too.' })).toBeVisible();
      expect([api.data().tickets[0].assigneeId, site.errors()]).toEqual([9000, '']);
    } finally {
      await Promise.all([site.stop(), api.stop()]);
    }
  },
);

/** Runs in the page. */
function withValues(root: Element) {
  return root.textContent + [...root.querySelectorAll('input')].map(({ value }) => value).join();
}

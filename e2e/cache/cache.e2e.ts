import {
  type App,
  expect,
  serveApp,
  serveRendered,
  type Server,
  test,
  withholdApi,
} from '../support';
import { agreementChecks } from './agreement-checks';
import { formChecks } from './form-checks';
import { buildShop } from './shop';
import { serveSlowApi, type SlowApi } from './slow-api';
import type { Open } from './stage';
import { Tab } from './tab';

let app: App;
let api: SlowApi;

test.beforeAll(async () => {
  app = await buildShop();
});
test.beforeEach(async () => (api = await serveSlowApi()));
test.afterEach(() => api.stop());

test.describe('generated features in the browser', () => {
  let site: Server;
  test.beforeEach(async () => (site = await serveApp(app.path('dist/shop/client'), api)));
  test.afterEach(() => site.stop());
  const open: Open = async (page, path) => ({ tab: await new Tab(page, site.url).open(path), api });

  agreementChecks(open);
  formChecks(open);
});

test.describe('generated features on the server', () => {
  let site: Awaited<ReturnType<typeof serveRendered>>;
  test.beforeEach(async () => (site = await serveRendered(app, api)));
  test.afterEach(async () => {
    await site.stop();
    expect(site.errors()).toBe('');
  });

  for (const [path, text] of [
    ['/products', 'Chair'],
    ['/products/1', 'Lamp'],
    ['/products/1/edit', 'Edit product'],
    ['/lines/7', 'Line 7'],
    ['/lines', 'Line 20'],
  ]) {
    test(`${path} hydrates with no answer to the browser, which then confirms each read`, async ({
      page,
    }) => {
      // So low that the paged list does not ask for its second page.
      await page.setViewportSize({ width: 800, height: 300 });
      const unanswered = await withholdApi(page);
      const tab = await new Tab(page, site.url).open(path);

      await expect(page.locator('[ngh]')).toHaveCount(0);
      await expect(tab.main).toContainText(text);
      await expect(tab.badge).toHaveText('2 for 30');
      // The server's own: one for the badge, and one for the page.
      expect(api.requests).toHaveLength(2);
      await expect.poll(() => unanswered).toHaveLength(2);
      await expect(tab.main).toContainText(text);
    });
  }

  test('two requests share no cache', async ({ request }) => {
    const render = async (user: string): Promise<string> =>
      (await request.get(`${site.url}/products/1`, { headers: { cookie: `user=${user}` } })).text();
    const first = await render('ann');
    const answer = api.hold(/products\/1/);
    const together = Promise.all([render('ann'), render('bob')]);
    await expect.poll(() => api.requests.filter((line) => line.endsWith('/1'))).toHaveLength(3);

    answer();

    const [ann, bob] = await together;
    for (const html of [first, ann])
      expect(html.match(/Lamp|Bench/g)).toEqual(['Lamp', 'Lamp', 'Lamp']);
    expect(bob.match(/Lamp|Bench|for 30/g)).toEqual(['Bench', 'Bench', 'Bench']);
  });
});

import {
  angularVersions,
  createApp,
  expect,
  openUnhydrated,
  serveJson,
  serveRendered,
  test,
  withholdApi,
} from '../support';
import { walkThrough } from './crud';

for (const angular of angularVersions) {
  test.describe(
    `an --ssr app on Angular ${angular}`,
    { tag: angular === 21 ? [] : '@slow' },
    () => {
      test.describe.configure({ mode: 'serial' });
      let api: Awaited<ReturnType<typeof serveJson>>;
      let site: Awaited<ReturnType<typeof serveRendered>>;

      test.beforeAll(async () => {
        const app = await createApp({ angular, flags: ['--ssr'] });
        await app.ng('generate feature product --api /api/products --paginate');
        await app.ng('generate feature ticket --api /api/tickets --methods watchList');
        await app.ng('generate feature note');
        expect(app.read('src/app/app.routes.server.ts')).toMatch(
          /'\*\*',\s+renderMode: \w+\.Prerender/,
        );
        // Only a development build reports a hydration mismatch.
        await app.build('--configuration=development');
        const rows = [{ id: '1', name: 'Chair </script>' }];
        api = await serveJson({ products: rows, tickets: rows });
        site = await serveRendered(app, api);
      });
      test.afterAll(() => Promise.all([site?.stop(), api?.stop()]));
      test.afterEach(() => expect(site.errors()).toBe(''));

      for (const path of ['/products', '/products/1', '/tickets']) {
        test(`${path} holds its data in the HTML`, async ({ request }) => {
          const html = await (await request.get(site.url + path)).text();
          expect(html).toMatch(/>\s*Chair &lt;\/script&gt;\s*</);
        });
      }

      for (const path of ['/products', '/products/1', '/products/1/edit', '/tickets', '/notes']) {
        test(`${path} hydrates with no flash, and confirms its data once`, async ({ page }) => {
          const unanswered = await withholdApi(page);
          await page.addInitScript(recordElementChanges);
          const hydrated = page.waitForEvent('console', (message) =>
            message.text().includes('Angular hydrated'),
          );
          await page.goto(site.url + path);

          expect((await hydrated).text()).toContain('0 component(s) were skipped');
          // A stream is not cached, and the notes have no server.
          if (path.startsWith('/products')) await expect.poll(() => unanswered).toHaveLength(1);
          else await page.waitForLoadState('networkidle');
          expect(await page.evaluate('elementChanges')).toEqual([]);
          expect(unanswered).toHaveLength(path.startsWith('/products') ? 1 : 0);
        });
      }

      test("the list's total, which is a header, comes with the page", async ({ request }) => {
        const html = await (await request.get(`${site.url}/products`)).text();
        expect(html).toMatch(/"X-Total-Count":\["1"\]/);
      });

      test('the form is filled in on the server', async ({ browser }) => {
        const page = await browser.newPage({ javaScriptEnabled: false });
        await page.goto(`${site.url}/products/1/edit`);
        await expect(page.getByLabel('Name')).toHaveValue('Chair </script>');
        await page.close();
      });

      test('a form that is submitted before hydration stays, and is then saved as it was typed', async ({
        page,
      }) => {
        const url = `${site.url}/products/1/edit`;
        const hydrate = await openUnhydrated(page, url);
        const documents: string[] = [];
        page.on('request', (sent) => sent.isNavigationRequest() && documents.push(sent.url()));
        const name = page.getByLabel('Name');
        // As a form of the user's own would have, and Signal Forms give.
        await name.evaluate((input) => input.setAttribute('name', 'secret'));
        await name.fill('Stool');
        await name.press('Enter');
        hydrate();

        await expect(page).toHaveURL(`${site.url}/products/1`);
        expect([documents, api.data().products]).toEqual([[], [{ id: '1', name: 'Stool' }]]);
      });

      test('a search that is typed before hydration is carried out', async ({ page }) => {
        const hydrate = await openUnhydrated(page, `${site.url}/tickets`);
        await page.getByRole('searchbox').fill('chair');
        await page.getByRole('searchbox').press('Enter');
        hydrate();

        await expect(page).toHaveURL(`${site.url}/tickets?q=chair`);
        await expect(page.getByRole('searchbox')).toHaveValue('chair');
      });

      test('the hydrated app works', async ({ page }) => {
        const hydrated = page.waitForEvent('console', (message) =>
          message.text().includes('Angular hydrated'),
        );
        await page.goto(`${site.url}/products`);
        await hydrated;
        await walkThrough(page, 'product', 'Products');
      });
    },
  );
}

/** Runs in the page. Records each element that comes or goes once the server's HTML is parsed. */
function recordElementChanges() {
  const changes: string[] = [];
  Object.assign(window, { elementChanges: changes });
  const observer = new MutationObserver((records) => {
    for (const node of records.flatMap(({ addedNodes, removedNodes }) => [
      ...addedNodes,
      ...removedNodes,
    ])) {
      if (node instanceof Element) changes.push(node.outerHTML);
    }
  });
  // This first fires after parsing and before any module script runs.
  const watch = () =>
    observer.observe(document.querySelector('app-root')!, { childList: true, subtree: true });
  document.addEventListener('readystatechange', watch, { once: true });
}

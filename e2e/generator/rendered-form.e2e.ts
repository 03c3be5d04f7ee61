import {
  angularVersions,
  createApp,
  expect,
  openUnhydrated,
  serveJson,
  serveRendered,
  test,
} from '../support';

const fields =
  'name,done?:boolean,size:enum(s|m),tags:string[],colours?:enum(red|blue)[],parentId?:ref(product)';
const lamp = { id: '1', name: 'Lamp', size: 'm', tags: ['desk', 'led'], colours: ['blue'] };

// Angular 21 gets Reactive Forms, and 22 Signal Forms.
for (const angular of angularVersions) {
  test(
    `a server-rendered form on Angular ${angular} is labelled at once, and keeps its ids and early input`,
    { tag: '@slow' },
    async ({ page, browser }) => {
      const app = await createApp({ angular, flags: ['--ssr'] });
      await app.ng([
        'generate',
        'feature',
        'product',
        '--api',
        '/api/products',
        '--fields',
        fields,
      ]);
      await app.build();
      const api = await serveJson({ products: [lamp] });
      const site = await serveRendered(app, api);
      const withoutScripts = await browser.newPage({ javaScriptEnabled: false });
      const url = `${site.url}/products/1/edit`;
      const idsOn = (shown: typeof page) =>
        Promise.all(
          ['Name', 'Done', 'Size', 'Tags 2', 'Parent'].map((label) =>
            shown.getByLabel(label, { exact: true }).getAttribute('id'),
          ),
        );
      try {
        await withoutScripts.goto(url);
        await expect(withoutScripts.getByLabel('Name')).toHaveValue('Lamp');

        await page.goto(url, { waitUntil: 'networkidle' });
        await page.getByRole('button', { name: 'Add to Tags' }).click();
        await page.getByRole('button', { name: 'Save' }).click();
        await expect(page.getByLabel('Tags 3', { exact: true })).toHaveAccessibleDescription(
          'This field is required.',
        );
        expect(await idsOn(page)).toEqual(await idsOn(withoutScripts));
        const ids = await page.locator('[id]').evaluateAll((all) => all.map(({ id }) => id));
        expect(ids).toEqual([...new Set(ids)]);

        await page.getByLabel('Tags 3', { exact: true }).fill('new');
        await page.getByRole('button', { name: 'Save' }).click();
        await expect(page).toHaveURL(`${site.url}/products/1`);
        expect(api.data().products).toEqual([{ ...lamp, tags: [...lamp.tags, 'new'] }]);

        const hydrate = await openUnhydrated(page, url);
        await page.getByLabel('Name').fill('Desk');
        await page.getByLabel('Done').check();
        await page.getByLabel('Size').selectOption({ label: 'S' });
        await page.getByLabel('Tags 1', { exact: true }).fill('oak');
        await page.getByLabel('Red', { exact: true }).check();
        await page.getByLabel('Blue').uncheck();
        await page.getByRole('button', { name: 'Save' }).click();
        hydrate();
        await expect(page).toHaveURL(`${site.url}/products/1`);
        expect(api.data().products).toEqual([
          {
            id: '1',
            name: 'Desk',
            done: true,
            size: 's',
            tags: ['oak', 'led', 'new'],
            colours: ['red'],
          },
        ]);

        // A picker's text is no value yet, so the submit is not carried out.
        const hydrateAgain = await openUnhydrated(page, url);
        await page.getByLabel('Parent').fill('desk');
        await page.getByLabel('Parent').press('ArrowDown');
        await page.getByRole('button', { name: 'Save' }).click();
        hydrateAgain();
        await expect(page.getByLabel('Parent')).toHaveValue('Desk');
        await page.waitForLoadState('networkidle');
        await expect(page).toHaveURL(url);
        expect(site.errors()).toBe('');
      } finally {
        await Promise.all([withoutScripts.close(), site.stop(), api.stop()]);
      }
    },
  );
}

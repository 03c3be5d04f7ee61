import type { Page } from '@playwright/test';
import jsonServer from 'json-server';
import {
  type App,
  expect,
  freePort,
  listen,
  serveApp,
  type Server,
  startDevServer,
  test,
} from '../support';
import { appWithRecipes } from './recipes';

let app: App;
let api: Server;
let site: Server;
let cors: Record<string, string>;

const data = {
  products: [{ id: '1', name: 'Lamp', price: 20 }],
  orders: Array.from({ length: 45 }, (_, index) => ({
    id: index + 1,
    customer: `Customer ${index + 1}`,
    total: (index + 1) * 10,
    state: index % 2 ? 'sent' : 'open',
  })),
};

test.beforeAll(async () => {
  const serve = jsonServer.create().use(jsonServer.bodyParser).use('/api', jsonServer.router(data));
  api = await listen((request, response) => {
    // json-server exposes its total by itself, which would hide what the header is for.
    const setHeader = response.setHeader.bind(response);
    for (const [name, value] of Object.entries(cors)) setHeader(`Access-Control-${name}`, value);
    response.setHeader = (name, value) =>
      /^access-/i.test(name) ? response : setHeader(name, value);
    if (request.method === 'OPTIONS')
      response.writeHead(204, { 'Access-Control-Max-Age': 0 }).end();
    else serve(request, response);
  });
  app = await appWithRecipes(
    ['A development proxy and CORS', 'A table in the URL', 'Translating the default texts'],
    { own: { 'http://localhost:3000': api.url, 'https://api.example.com': api.url } },
  );
  site = await serveApp(await app.build());
});
test.beforeEach(() => {
  cors = {
    'Allow-Origin': site.url,
    'Allow-Methods': 'PUT, PATCH, DELETE',
    'Allow-Headers': 'Content-Type, Authorization',
    'Expose-Headers': 'X-Total-Count',
  };
});
test.afterAll(() => Promise.all([site.stop(), api.stop()]));

const main = (page: Page) => page.getByRole('main');
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

test('in development the proxy reaches a server that knows nothing of CORS', async ({ page }) => {
  cors = {};
  const port = await freePort();
  const server = await startDevServer(app, `ng serve --port ${port}`);
  try {
    await page.goto(`http://localhost:${port}`);
    await expect(page.getByRole('link', { name: 'Lamp' })).toBeVisible();
  } finally {
    await server.stop();
  }
});

// Each has a price of its own, since a save that changes nothing sends nothing.
for (const [header, price] of [
  ['Allow-Methods', '25'],
  ['Allow-Headers', '26'],
]) {
  test(`in production a save to another origin needs ${header}`, async ({
    page,
    allowConsoleError,
  }) => {
    allowConsoleError(/CORS|ERR_FAILED/);
    const all = { ...cors };
    delete cors[header];
    await page.goto(`${site.url}/products/1/edit`);
    await page.getByLabel('Price').fill(price);
    await press(page, 'Save');
    await expect(main(page)).toContainText('Keine Verbindung.');
    cors = all;
    await press(page, 'Save');
    await expect(page.getByRole('heading', { name: 'Lamp' })).toBeVisible();
  });
}

test('a list needs Allow-Origin, and its total Expose-Headers', async ({
  page,
  allowConsoleError,
}) => {
  allowConsoleError(/CORS|ERR_FAILED/);
  cors = {};
  await page.goto(`${site.url}/orders`);
  await expect(main(page)).toContainText('Keine Verbindung.');
  cors = { 'Allow-Origin': site.url };
  await press(page, 'Erneut versuchen');
  await expect(main(page).getByText('1–10', { exact: true })).toBeVisible();
});

test("the table's state is in the URL", async ({ page }) => {
  const firstCell = page.getByRole('cell').first();
  await page.goto(`${site.url}/orders`);
  await page.getByLabel('State').selectOption('open');
  await expect(main(page)).toContainText('1–10 von 23');
  await press(page, 'Total');
  await expect(page).toHaveURL(/sort=total/);
  await press(page, 'Total');
  await expect(firstCell).toHaveText('Customer 45');
  await page.getByRole('link', { name: 'Weiter' }).click();
  await expect(page).toHaveURL(`${site.url}/orders?state=open&sort=-total&page=2`);
  await page.reload();
  await expect(firstCell).toHaveText('Customer 25');
  await page.goBack();
  await expect(firstCell).toHaveText('Customer 45');
  await page.getByLabel('Suchen').fill('nobody');
  await expect(main(page)).toContainText('Keine Einträge.');
});

test('a form speaks German', async ({ page }) => {
  await page.goto(`${site.url}/products/new`);
  await page.getByLabel('Name').fill('Stuhl');
  await press(page, 'Save');
  await expect(page.getByLabel('Price')).toHaveAccessibleDescription('Pflichtfeld.');
  await page.getByRole('link', { name: 'Cancel' }).click();
  await press(page, 'Weiter bearbeiten');
  await page.getByLabel('Price').fill('5');
  await press(page, 'Save');
  await expect(page.getByRole('button', { name: 'Schließen' })).toBeVisible();
});

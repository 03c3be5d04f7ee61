import type { Page } from '@playwright/test';
import jsonServer from 'json-server';
import { expect, listen, serveApp, type Server, test } from '../support';
import { appWithRecipes } from './recipes';

let built: string;
let api: Awaited<ReturnType<typeof serveShops>>;
let site: Server;

/** Each user has products of their own. A token is its user's name. */
async function serveShops() {
  const shops: Record<string, ReturnType<typeof jsonServer.router>> = {
    ada: jsonServer.router({ products: [{ id: '1', name: 'Lamp', price: 20 }] }),
    bo: jsonServer.router({ products: [] }),
  };
  const requests: string[] = [];
  const server = jsonServer
    .create()
    .use(jsonServer.bodyParser)
    .post('/api/session', ({ body }, response) => {
      if (body.password === 'right') response.json({ token: body.name });
      else response.status(401).json({ detail: 'Wrong name or password.' });
    })
    .use('/api', (request, response, next) => {
      requests.push(`${request.method} ${request.url}`);
      const shop = shops[request.headers.authorization?.replace('Bearer ', '') ?? ''];
      if (shop) shop(request, response, next);
      else response.status(401).end();
    });
  return { ...(await listen(server)), shops, requests };
}

test.beforeAll(async () => {
  const app = await appWithRecipes([
    'Sign-in, a guard and sign-out',
    'A dialog with a ViewModel',
    'A header badge',
    'A draft that survives a reload',
  ]);
  built = await app.build();
});
test.beforeEach(async ({ allowConsoleError }) => {
  allowConsoleError(/status of 401/);
  api = await serveShops();
  site = await serveApp(built, api);
});
test.afterEach(() => Promise.all([site.stop(), api.stop()]));

const heading = (page: Page) => page.getByRole('heading', { level: 1 });
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const follow = (page: Page, name: string) => page.getByRole('link', { name, exact: true }).click();

async function signIn(page: Page, name: string, password = 'right') {
  await expect(heading(page)).toHaveText('Sign in');
  await page.getByLabel('Name').fill(name);
  await page.getByLabel('Password').fill(password);
  await press(page, 'Sign in');
}

async function open(page: Page, path: string, title: string) {
  await page.goto(site.url + path);
  await signIn(page, 'ada');
  await expect(heading(page)).toHaveText(title);
}

test('the guard asks for a sign-in, which leads on and lasts over a reload', async ({ page }) => {
  await page.goto(`${site.url}/products/1`);
  await signIn(page, 'ada', 'wrong');
  await expect(page.getByRole('main')).toContainText('Wrong name or password.');
  await signIn(page, 'ada');
  await expect(heading(page)).toHaveText('Lamp');
  await page.reload();
  await expect(heading(page)).toHaveText('Lamp');
});

test('sign-out asks about unsaved input, and leaves nothing for the next user', async ({
  page,
}) => {
  await open(page, '/products/1/edit', 'Edit product');
  await expect(page.getByRole('banner')).toContainText('In the shop: 1');
  await page.getByLabel('Name').fill('Mine');
  await press(page, 'Sign out');
  await press(page, 'Keep editing');
  await expect(page.getByLabel('Name')).toHaveValue('Mine');

  api.requests.length = 0;
  await press(page, 'Sign out');
  await press(page, 'Discard');
  await expect(heading(page)).toHaveText('Sign in');
  await expect(page.getByRole('banner')).not.toContainText('In the shop');
  expect(api.requests).toEqual([]);

  await signIn(page, 'bo');
  await expect(page.getByText('No products yet.')).toBeVisible();
  await expect(page.getByRole('banner')).toContainText('In the shop: 0');
});

test('a token that the server refuses signs the user out', async ({ page }) => {
  await open(page, '/products', 'Products');
  await expect(page.getByRole('banner')).toContainText('In the shop: 1');
  await expect(page.getByRole('link', { name: 'Lamp' })).toBeVisible();
  delete api.shops['ada'];
  await follow(page, 'Lamp');
  await expect(heading(page)).toHaveText('Sign in');
  await expect(page.getByRole('button', { name: 'Sign out' })).toBeHidden();
});

test('the dialog asks before it loses input, and its page follows the save', async ({ page }) => {
  await open(page, '/products', 'Products');
  await follow(page, 'Lamp');
  await press(page, 'Change price');
  await expect(page.getByLabel('New price')).toHaveValue('20');
  await page.getByLabel('New price').fill('25');
  await page.keyboard.press('Escape');
  await press(page, 'Keep editing');
  await page.goBack();
  await press(page, 'Keep editing');
  await press(page, 'Save');

  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(page.getByRole('definition').last()).toHaveText('25');
});

test('the badge follows a write', async ({ page }) => {
  await open(page, '/products', 'Products');
  await expect(page.getByRole('banner')).toContainText('In the shop: 1');
  await follow(page, 'New product');
  await page.getByLabel('Name').fill('Chair');
  await page.getByLabel('Price').fill('5');
  await press(page, 'Save');
  await expect(page.getByRole('banner')).toContainText('In the shop: 2');
});

test('a draft survives a reload, but neither Discard nor a save', async ({ page }) => {
  page.on('dialog', (question) => void question.accept());
  const name = page.getByLabel('Name');
  await open(page, '/products/new', 'New product');
  await name.fill('Chair');
  await page.reload();
  await expect(name).toHaveValue('Chair');
  await follow(page, 'Cancel');
  await press(page, 'Discard');
  await follow(page, 'New product');
  await expect(name).toHaveValue('');

  await name.fill('Desk');
  await page.getByLabel('Price').fill('5');
  await page.reload();
  await press(page, 'Save');
  await expect(heading(page)).toHaveText('Desk');
  await page.goto(`${site.url}/products/new`);
  await expect(name).toHaveValue('');
});

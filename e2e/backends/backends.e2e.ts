import type { BrowserContext } from '@playwright/test';
import { createApp, expect, type Server, serveApp, test } from '../support';
import { type Backend, startDjango, startFastApi, startNest } from './live-servers';
import { Visitor } from './visitor';

/** What each server has, and how it refuses. The keys are the API's, the labels are the form's. */
const frameworks = [
  {
    name: 'FastAPI',
    start: startFastApi,
    route: 'heroes',
    recordUrl: (id: string) => `/api/heroes/${id}`,
    title: { label: 'Name', key: 'name', stem: 'Hero', count: 45 },
    required: {},
    relation: { label: 'Team', choice: 'Team 02', stored: { team_id: 2 } },
    refused: { label: 'Motto', value: 'ONWARD', reason: 'a motto must not shout' },
    emptied: { label: 'Motto', key: 'motto' },
  },
  {
    name: 'Django REST',
    start: startDjango,
    route: 'books',
    recordUrl: (id: string) => `/api/books/${id}/`,
    title: { label: 'Title', key: 'title', stem: 'Book', count: 30 },
    required: {},
    // This author is on the second page. The box is unticked, although the model's default is true.
    relation: { label: 'Author', choice: 'Author 12', stored: { author: 12, in_print: false } },
    refused: { label: 'Title', value: 'Book 07', reason: 'book with this title already exists.' },
    emptied: { label: 'Notes', key: 'notes' },
  },
  {
    name: 'NestJS',
    start: startNest,
    route: 'cats',
    recordUrl: (id: string) => `/api/cats/${id}`,
    title: { label: 'Name', key: 'name', stem: 'Cat', count: 45 },
    required: { Age: '3' },
    relation: { label: 'Owner', choice: 'Owner 02', stored: { owner: { id: 2 } } },
    refused: {
      label: 'Name',
      value: 'Sir Pounce of the Long Hall',
      reason: 'name must be shorter than or equal to 20 characters',
    },
    emptied: { label: 'Breed', key: 'breed' },
  },
];

// The tests share one app and one build, and a failure would make them start over.
test.describe.configure({ mode: 'serial' });

const backends = new Map<string, Backend>();
const sites = new Map<string, Server>();

test.beforeAll(async () => {
  const app = await createApp();
  for (const { name, start, route } of frameworks) {
    const backend = await start();
    backends.set(name, backend);
    const file = `${route}.${backend.description.startsWith('{') ? 'json' : 'yaml'}`;
    app.write({ [file]: backend.description });
    await app.ng(`generate features --openapi ${file}`);
  }
  await app.ng('generate feature loan --update --lock version');
  const built = await app.build();
  for (const [name, backend] of backends) sites.set(name, await serveApp(built, backend));
});

test.afterAll(() => Promise.all([...sites.values(), ...backends.values()].map((s) => s.stop())));

const visit = (page: Visitor['page'], name: string, route: string) =>
  new Visitor(page, `${sites.get(name)!.url}/${route}`);
const ask = (name: string, path: string, init?: RequestInit) =>
  fetch(backends.get(name)!.url + path, {
    headers: { 'content-type': 'application/json' },
    ...init,
  });

for (const framework of frameworks) {
  const { name, route, recordUrl, title, required, relation, refused, emptied } = framework;
  const titleOf = (n: number) => `${title.stem} ${String(n).padStart(2, '0')}`;
  const stored = async (id: string) => (await ask(name, recordUrl(id))).json();

  test.describe(name, () => {
    test('pages to the end', async ({ page }) => {
      const titles = await visit(page, name, route).titlesToTheEnd(titleOf(title.count));
      expect(titles).toEqual(Array.from({ length: title.count }, (_, n) => titleOf(n + 1)));
    });

    test('creates a record with a relation that is picked by its name', async ({ page }) => {
      const user = visit(page, name, route);
      await user.open('new');
      for (const [label, value] of Object.entries({ [title.label]: 'Newcomer', ...required })) {
        await user.field(label).fill(value);
      }
      await user.pick(relation.label, relation.choice);
      const { id } = await user.save('Newcomer');

      await expect(page.getByRole('link', { name: relation.choice })).toBeVisible();
      expect(await stored(id)).toMatchObject(relation.stored);
    });

    test("shows the server's reason at its field", async ({ page, allowConsoleError }) => {
      allowConsoleError(/status of (400|422)/);
      const user = visit(page, name, route);
      await user.open('1/edit');
      await expect(user.field(title.label)).toHaveValue(titleOf(1));
      await user.field(refused.label).fill(refused.value);
      await user.submit();

      await expect(user.field(refused.label)).toHaveAccessibleDescription(
        new RegExp(refused.reason),
      );
    });

    test("empties a field, and keeps the rest and another user's change", async ({ page }) => {
      const user = visit(page, name, route);
      const before = await stored('2');
      await user.open('2/edit');
      await expect(user.field(emptied.label)).toHaveValue(before[emptied.key]);
      const renamed = { [title.key]: 'Renamed meanwhile' };
      await ask(name, recordUrl('2'), { method: 'PATCH', body: JSON.stringify(renamed) });
      await user.field(emptied.label).clear();
      await user.save('Renamed meanwhile');

      const after = await stored('2');
      expect(after[emptied.key]).toBeFalsy();
      expect({ ...after, [emptied.key]: '' }).toEqual({ ...before, ...renamed, [emptied.key]: '' });
    });

    test('deletes', async ({ page }) => {
      const user = visit(page, name, route);
      await user.open('3');
      await user.delete();

      await expect(page.getByRole('link', { name: titleOf(4) })).toBeVisible();
      await expect(page.getByRole('link', { name: titleOf(3) })).toHaveCount(0);
      expect((await ask(name, recordUrl('3'))).status).toBe(404);
    });
  });
}

test('FastAPI gets what changed in a PATCH, and null for a relation that was emptied', async ({
  page,
}) => {
  const user = visit(page, 'FastAPI', 'heroes');
  await user.open('5/edit');
  await expect(user.field('Age')).toHaveValue('25');
  await user.field('Age').fill('26');
  const team = page.getByRole('combobox', { name: 'Team' });
  await expect(team).toHaveValue('Team 01');
  await team.clear();
  await team.blur();
  expect((await user.save('Hero 05')).sent).toEqual({ age: 26, team_id: null });
});

test('FastAPI says why it does not delete', async ({ page, allowConsoleError }) => {
  allowConsoleError(/status of 409/);
  const user = visit(page, 'FastAPI', 'teams');
  await user.open('1');
  await user.delete();
  await expect(page.getByRole('alert').getByText('The team still has heroes')).toBeVisible();
});

test('Django REST empties a choice and a decimal', async ({ page }) => {
  const user = visit(page, 'Django REST', 'books');
  await user.open('5/edit');
  await expect(user.field('Price')).toHaveValue('12.50');
  await user.field('Price').clear();
  await user.field('Binding').selectOption({ index: 0 });
  await user.save('Book 05');
  const book = await (await ask('Django REST', '/api/books/5/')).json();
  expect(book).toMatchObject({ binding: '', price: null, notes: 'Signed' });
});

test('Django REST searches, and NestJS lists the cats of an owner', async ({ page }) => {
  await page.goto(`${sites.get('Django REST')!.url}/books?q=29`);
  await expect(page.locator('tbody td:first-child')).toHaveText(['Book 29']);

  await visit(page, 'NestJS', 'owners').open('2');
  await expect(page.locator('.arch-related li')).toHaveText(['Newcomer']);
});

test.describe('Django REST, with a version field and two browsers', () => {
  const loan = async (id: number) => (await ask('Django REST', `/api/loans/${id}/`)).json();
  let theirs: BrowserContext;
  test.beforeEach(async ({ browser, allowConsoleError }) => {
    allowConsoleError(/status of 409/);
    theirs = await browser.newContext();
  });
  test.afterEach(() => theirs.close());

  async function bothOpen(page: Visitor['page'], path: string) {
    const users = [page, await theirs.newPage()].map((each) => visit(each, 'Django REST', 'loans'));
    for (const user of users) await user.open(path);
    return users;
  }

  for (const [id, choice, remark] of [
    [1, 'Use theirs', 'Overdue'],
    [2, 'Keep mine', 'Renewed'],
  ] as const) {
    test(`"${choice}" settles a conflict, and keeps the other changes of both`, async ({
      page,
    }) => {
      const [user, colleague] = await bothOpen(page, `${id}/edit`);
      await user.field('Remark').fill('Renewed');
      await user.field('Borrower').fill('Ada');
      await colleague.field('Remark').fill('Overdue');
      await colleague.field('Desk').fill('South');

      // The colleague saves between this user's read and write, which only the lock can notice.
      await page.route('**/api/loans/**', async (route) => {
        if (route.request().method() === 'PUT' && (await loan(id)).version === 1)
          await colleague.save(`Reader ${id}`);
        await route.continue();
      });
      const refusal = page.waitForResponse((response) => response.status() === 409);
      await user.submit();
      await refusal;
      await expect(page.locator('form')).toContainText('Overdue');
      expect(await loan(id)).toMatchObject({ borrower: `Reader ${id}`, remark: 'Overdue' });

      await page.getByRole('button', { name: choice }).click();
      await user.save('Ada');
      expect(await loan(id)).toEqual({ id, borrower: 'Ada', remark, desk: 'South', version: 3 });
    });
  }

  test('a loan that has changed is not deleted unseen', async ({ page }) => {
    const [user, colleague] = await bothOpen(page, '3');
    await expect(page.getByRole('heading', { name: 'Reader 3' })).toBeVisible();
    await colleague.open('3/edit');
    await colleague.field('Borrower').fill('Bruno');
    await colleague.save('Bruno');

    await user.delete();
    await expect(page.getByRole('main')).toContainText('has been changed since you opened it');
    await expect(page.getByRole('heading', { name: 'Bruno' })).toBeVisible();
    await user.delete();
    await expect.poll(async () => (await ask('Django REST', '/api/loans/3/')).status).toBe(404);
  });
});

import { expect, type Server, serveApp, test } from '../support';
import { description, serveLibrary } from './library-server';

/** The arguments of `ng generate`: one feature straight from the description, one by way of its spec. */
export const libraryCommands = [
  ['feature', 'book', '--openapi', description],
  ['feature', 'member', '--openapi', description, '--write-spec', 'member.yaml'],
  ['feature', '--spec', 'member.yaml'],
];

const book = (id: number) => ({
  id,
  title: `Volume ${id}.`,
  isbn: '978-0000000000',
  subtitle: 'To be cleared',
  price: 5,
  added: '2025-01-01T00:00:00Z',
  publisher: { name: 'North', imprints: [{ name: 'North Kids' }] },
  editions: [{ year: 1999 }],
  shelving: { room: 'B' },
});

/** Every operation in Chromium, against a server that holds each request to the description. */
export function libraryChecks(built: () => string) {
  test.describe('from OpenAPI', () => {
    let books: Record<string, unknown>[];
    let api: Awaited<ReturnType<typeof serveLibrary>>;
    let site: Server;

    test.beforeAll(async () => {
      books = Array.from({ length: 15 }, (_, index) => book(index + 1));
      api = await serveLibrary(books);
      site = await serveApp(built(), api);
    });
    test.afterAll(() => Promise.all([site?.stop(), api?.stop()]));
    test.afterEach(() => expect(api.refused).toEqual([]));

    test('lists every page, and stops at the total', async ({ page }) => {
      await page.goto(`${site.url}/books`);
      await expect(page.getByRole('row')).toHaveCount(11);
      await page.getByRole('navigation').getByText('2', { exact: true }).click();

      await expect(page.getByText('Volume 15.')).toBeVisible();
      await expect(page.getByRole('row')).toHaveCount(6);
      await expect(page.getByRole('columnheader').nth(1)).toHaveText('<b>Pages</b> {{ 1 + 1 }}');
    });

    test("validates by the description's rules, and creates with an empty 201", async ({
      page,
    }) => {
      await page.goto(`${site.url}/books/new`);
      await page.getByLabel('Title', { exact: true }).fill('A');
      await page.getByLabel('Isbn').fill('123');
      await page.getByLabel('Price').fill('0');
      await page.getByRole('button', { name: 'Save' }).click();
      await expect(page.locator('.arch-error:not(:empty)')).toHaveText([
        'Use at least 2 characters.',
        'Enter 0.5 or more.',
        'This field is required.',
        'This is not in the expected format.',
      ]);

      await page.getByLabel('Title', { exact: true }).fill('Atlas');
      await page.getByLabel('Isbn').fill('979-1234567890');
      await page.getByLabel('Price').clear();
      await page.getByLabel('Pages').fill('90');
      await page.getByLabel('Publisher name').fill('South');
      await page.getByRole('button', { name: 'Save' }).click();

      await expect(page.getByRole('link', { name: 'Atlas' })).toBeVisible();
      expect(books[0]).toMatchObject({
        'page-count': 90,
        publisher: { name: 'South' },
      });
      expect(books[0]).not.toHaveProperty('price');
    });

    test('patches what has changed, with all that the form cannot edit of it', async ({ page }) => {
      await page.goto(`${site.url}/books/2/edit`);
      await page.getByLabel('Publisher name').fill('West');
      await page.getByLabel('Subtitle').clear();
      await expect(page.getByLabel('Isbn')).toHaveCount(0);
      const sent = page.waitForRequest((request) => request.method() === 'PATCH');
      await page.getByRole('button', { name: 'Save' }).click();

      const { publisher } = book(2);
      expect((await sent).postDataJSON()).toEqual({
        subtitle: '',
        publisher: { ...publisher, name: 'West' },
      });
      await expect(page.getByText('West')).toBeVisible();
    });

    test('deletes with an empty 204', async ({ page }) => {
      await page.goto(`${site.url}/books/3`);
      await page.getByRole('button', { name: 'Delete' }).click();
      await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();

      await expect(page.getByText('Volume 2.')).toBeVisible();
      expect(books.map(({ id }) => id)).not.toContain(3);
    });

    test('works a resource that has no list, a chosen id, and that id in the body', async ({
      page,
    }) => {
      await page.goto(`${site.url}/members`);
      await page.getByRole('link', { name: 'New member' }).click();
      await page.getByLabel('Handle').fill('ann & co');
      await page.getByLabel('Email').fill('ann@example.com');
      await page.getByLabel('Pin').fill('1234');
      await page.getByRole('button', { name: 'Save' }).click();
      await page.getByRole('link', { name: 'Back to members' }).click();

      await page.getByLabel('Handle').fill('ann & co');
      await page.getByRole('button', { name: 'Open' }).click();
      await expect(page.getByRole('button', { name: 'Delete' })).toHaveCount(0);
      await page.getByRole('link', { name: 'Edit' }).click();
      await page.getByLabel('Born').fill('1990-12-31');
      await page.getByRole('button', { name: 'Save' }).click();

      await expect(page.getByText('Dec 31, 1990')).toBeVisible();
      expect(api.members).toEqual([
        { handle: 'ann & co', email: 'ann@example.com', born: '1990-12-31' },
      ]);
      expect(api.called.size).toBe(8);
    });

    test('the server does refuse what the description forbids', async ({ request }) => {
      await request.patch(`${api.url}/api/v2/books/1`, { data: { id: 1 } });
      await request.get(`${api.url}/api/v2/books?offset=0&limit=20`);

      expect(api.refused.splice(0)).toHaveLength(2);
    });
  });
}

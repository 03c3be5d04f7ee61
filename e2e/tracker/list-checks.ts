import { expect, test } from '../support';
import type { Open } from './tracker';
import { userName } from './tracker-api';

export function listChecks(open: Open) {
  test('/ leads to a list, and the menu to each feature', async ({ page }) => {
    const { tracker } = await open(page, '/');
    await expect(tracker.heading).toHaveText('Users');
    const names = ['Users', 'Projects', 'Tickets'];
    await expect(tracker.menu('')).toHaveText(names);
    for (const name of names.reverse()) {
      await tracker.menu(name).click();
      await expect(tracker.heading).toHaveText([name]);
      await expect(tracker.menu(name)).toHaveAttribute('aria-current', 'page');
    }
  });

  test('a whole list is filtered, sorted and paged through a reload and Back', async ({ page }) => {
    const { tracker } = await open(page, '/tickets');
    await tracker.gestures.nextPage(page).click();
    await tracker.expectRange('51–100 of 101');

    await tracker.choose('Status', 'In progress');
    await tracker.expectRange('1–34 of 34');
    await tracker.pick('Project', 'Billing', 'bil');
    await tracker.sortBy('Title');
    await tracker.expectUrl('/tickets?status=in-progress&projectId=2&sort=title');
    await tracker.sortBy('Title');
    await tracker.search.fill('CAFE billing');
    await tracker.expectUrl('/tickets?status=in-progress&projectId=2&sort=-title&q=CAFE%20billing');

    await page.reload();
    await tracker.expectRange('1–8 of 8');
    await expect(tracker.rows.first()).toContainText('Café menu is empty 94');
    await expect(tracker.search).toHaveValue('CAFE billing');
    await expect(tracker.combobox('Project')).toHaveValue('Billing');
    await tracker.gestures.expectChosen(tracker.combobox('Status'), 'In progress');
    const title = page.getByRole('columnheader', { name: 'Title' });
    await expect(title).toHaveAttribute('aria-sort', 'descending');

    // The search has added no entry of its own.
    await page.goBack();
    await expect(title).toHaveAttribute('aria-sort', 'ascending');
    await expect(tracker.search).toHaveValue('');
    for (let step = 0; step < 3; step++) await page.goBack();
    await tracker.expectRange('51–100 of 101');
    await expect(tracker.combobox('Project')).toHaveValue('');
    await tracker.gestures.expectChosen(tracker.combobox('Status'), 'All');
  });

  test('the server searches, sorts, filters and pages 10,000 users', async ({ page }) => {
    const { tracker, api } = await open(page, '/users');
    await tracker.expectRange('1–20 of 10,?000');
    const answer = api.hold(/_page=2/);
    await tracker.gestures.nextPage(page).click();
    await tracker.expectUrl('/users?page=2');
    await expect(tracker.rows.first()).toContainText(userName(1));
    answer();
    await expect(tracker.rows.first()).toContainText(userName(21));

    await tracker.search.fill('Ada Okafor');
    await tracker.expectRange('1–20 of 285');
    await tracker.sortBy('Name');
    await expect(tracker.rows.first()).toContainText('Ada Okafor 1015');
    await page.reload();
    await expect(tracker.rows.first()).toContainText('Ada Okafor 1015');

    await tracker.pick('Manager', 'Zoë Quill', 'quill');
    await tracker.button('Show all').click();
    await tracker.expectUrl('/users?sort=name');
    await tracker.pick('Manager', 'Zoë Quill', 'quill');
    await tracker.expectRange('1–8 of 8');
    expect(api.requests.filter((line) => !/_limit=20\b/.test(line))).toEqual([]);
  });

  test('a click on a row wins over a search that was just typed', async ({ page }) => {
    await page.clock.install();
    const { tracker } = await open(page, '/tickets');
    await expect(tracker.link('Website').first()).toBeVisible();
    // The projects' chunk is held back until after the pause in the typing.
    let release!: () => void;
    const held = new Promise<void>((resolve) => (release = resolve));
    await page.route('**/*.js', (route) => held.then(() => route.continue()));
    await page.clock.pauseAt(Date.now() + 60_000);

    await tracker.search.fill('login');
    await tracker.link('Website').first().dispatchEvent('click');
    await page.clock.runFor(1000);
    await page.clock.resume();
    release();

    await expect(tracker.heading).toHaveText('Website');
    await tracker.expectUrl('/projects/1');
  });

  test('a bad address gives the nearest thing that makes sense', async ({ page }) => {
    const { tracker, api } = await open(page, '/tickets?page=99&sort=nonsense&status=no');
    await expect(tracker.rows).toContainText(['Export is slow 101']);
    await tracker.visit('/users?page=9999&sort=nonsense');
    await tracker.expectRange('9,?981–10,?000 of 10,?000');
    await tracker.visit('/tickets/abc');
    await expect(tracker.heading).toHaveText('Ticket not found');
    expect(api.requests.join()).not.toMatch(/NaN|abc|nonsense/);
  });

  for (const [path, row, range] of [
    ['/tickets?page=3', 'Export is slow 101', '51–100 of 100'],
    ['/users?q=user1&page=57', userName(10_000), '1,?101–1,?120 of 1,?120'],
  ]) {
    test(`once the last row of ${path} is deleted, the page before shows`, async ({ page }) => {
      const { tracker, api } = await open(page, '/projects');
      // With these, 1,121 addresses begin with "user1".
      for (const user of api.data().users.slice(19, 28)) user.email = `user1.${user.email}`;
      await tracker.visit(path);
      await expect(tracker.rows).toHaveCount(1);
      await tracker.link(row).click();
      await tracker.delete();
      await tracker.expectRange(range);
    });
  }

  test("words and numbers are shown for people, in the app's locale", async ({ page }) => {
    const { tracker } = await open(page, '/tickets/1');
    await expect(tracker.main).toContainText('In progress');
    await tracker.menu('Projects').click();
    await expect(tracker.rows.first()).toContainText('1,234.5');

    // What a localised build adds.
    await page.addInitScript({ path: require.resolve('@angular/common/locales/global/de') });
    await page.addInitScript('globalThis.$localize = { locale: "de" }');
    await page.reload();
    await expect(tracker.rows.first()).toContainText('1.234,5');
  });
}

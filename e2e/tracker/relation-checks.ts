import { expect, test } from '../support';
import type { Open } from './tracker';
import { userName } from './tracker-api';

export function relationChecks(open: Open) {
  test('50 rows with two relations make no request per row', async ({ page }) => {
    const { tracker, api } = await open(page, '/tickets');
    await expect(tracker.rows).toHaveCount(50);
    for (const id of [1, 25, 50]) await expect(tracker.link(userName(id * 97))).toBeVisible();
    await expect(tracker.link('Website')).toHaveCount(16);
    // The 50 users are asked for by id, a page of 20 at a time.
    expect(api.requests.map((line) => line.split('?')[0]).sort()).toEqual([
      'GET /api/projects',
      'GET /api/tickets',
      ...Array(3).fill('GET /api/users'),
    ]);
  });

  test('a ticket is made by picking names, one of them among 10,000', async ({ page }) => {
    const { tracker, api } = await open(page, '/tickets/new');
    await tracker.textbox('Title').fill('<b>Printer</b> & scanner');
    await tracker.choose('Status', 'Open');
    await tracker.combobox('Project').click();
    await tracker.option('Billing').click();
    await tracker.combobox('Assignee').click();
    await expect(tracker.option(userName(1))).toBeVisible();
    expect(await page.getByRole('listbox').getByRole('option').count()).toBeLessThan(25);
    await tracker.pick('Assignee', 'Zoë Quill', 'quill');
    for (const id of [7001, 7002, 7003]) await tracker.pick('Watchers', userName(id));
    await tracker.button(`Remove ${userName(7002)}`).click();
    await tracker.button('Save').click();

    await expect(tracker.heading).toHaveText('<b>Printer</b> & scanner');
    const { projectId, ...saved } = api.data().tickets.at(-1)!;
    expect(String(projectId)).toBe('2');
    expect(saved).toMatchObject({ status: 'open', assigneeId: 9000, watcherIds: [7001, 7003] });
    await expect(tracker.link(userName(7003))).toBeVisible();
    await tracker.link('Zoë Quill').click();
    await expect(tracker.heading).toHaveText('Zoë Quill');
    await expect(tracker.link('<b>Printer</b> & scanner')).toBeVisible();
    // The users whom she manages.
    await expect(tracker.link(userName(8))).toBeVisible();
  });

  test('an optional relation is emptied, and stray text changes none', async ({ page }) => {
    const { tracker, api } = await open(page, '/tickets/1/edit');
    await expect(tracker.combobox('Assignee')).toHaveValue(userName(97));
    await tracker.combobox('Project').fill('no such project');
    await tracker.combobox('Project').press('Tab');
    await expect(tracker.combobox('Project')).toHaveAccessibleDescription(/Nothing matches/);
    await tracker.combobox('Project').press('Escape');
    await expect(tracker.combobox('Project')).toHaveValue('Billing');
    await tracker.combobox('Assignee').fill('');
    await tracker.combobox('Assignee').press('Tab');
    await tracker.button('Save').click();

    await expect(tracker.heading).toHaveText('Export is slow 1');
    const [{ projectId, assigneeId }] = api.data().tickets;
    expect([String(projectId), assigneeId ?? null]).toEqual(['2', null]);
  });

  test('a record that is deleted or cannot be read keeps its id', async ({
    page,
    allowConsoleError,
  }) => {
    allowConsoleError(/status of 500/);
    const { tracker, api } = await open(page, '/users');
    api.data().users.splice(96, 1);
    api.fail(/projects/);
    await tracker.visit('/tickets');
    await expect(tracker.rows.first()).toContainText(
      /#2 \(could not be loaded\)\s*Retry\s*#97 \(not found\)/,
    );
    await expect(page.getByRole('alert').filter({ hasText: /\w/ })).toHaveCount(0);

    await tracker.visit('/tickets/1/edit');
    await expect(tracker.combobox('Project')).toHaveValue('#2 (could not be loaded)');
    await expect(tracker.combobox('Assignee')).toHaveValue('#97 (not found)');
    await tracker.textbox('Title').fill('Renamed');
    await tracker.button('Save').click();
    await expect(tracker.heading).toHaveText('Renamed');
    const [{ projectId, assigneeId }] = api.data().tickets;
    expect([String(projectId), assigneeId]).toEqual(['2', 97]);
  });

  test('a project and its tickets link to each other, and follow a rename', async ({ page }) => {
    const { tracker } = await open(page, '/tickets/3');
    await tracker.link('Website').first().click();
    await expect(tracker.heading).toHaveText('Website');
    // As its pinned ticket, and among its tickets.
    await expect(tracker.link('Totals are wrong 3')).toHaveCount(2);
    await expect(tracker.link('Export is slow 1')).toHaveCount(0);
    await tracker.link('Edit').click();
    await tracker.textbox('Name').fill('Portal');
    await tracker.button('Save').click();

    await tracker.link('All tickets').click();
    await tracker.expectRange('1–33 of 33');
    await expect(tracker.link('Portal')).toHaveCount(33);
    await expect(tracker.combobox('Project')).toHaveValue('Portal');
  });

  test('comments live under their ticket', async ({ page }) => {
    const { tracker, api } = await open(page, '/tickets/1');
    await expect(tracker.link('I see it too.')).toBeVisible();
    await expect(tracker.main).not.toContainText('Mondays');
    await tracker.link('New comment').click();
    await tracker.expectUrl('/tickets/1/comments/new');
    await tracker.textbox('Text').fill('Fixed.');
    await tracker.pick('Author', userName(4242));
    await tracker.button('Save').click();
    await tracker.expectUrl('/tickets/1/comments/3');
    expect(api.data().comments[2]).toEqual({ id: 3, ticketId: 1, text: 'Fixed.', authorId: 4242 });

    await tracker.link('Back to comments').click();
    await expect(tracker.rows).toContainText(['Zoë Quill', userName(4242)]);
    await tracker.link('I see it too.').click();
    await tracker.delete();
    await expect(tracker.rows).toContainText(['Fixed.']);
    await tracker.link('Export is slow 1').click();
    await expect(tracker.heading).toHaveText('Export is slow 1');
    await expect(tracker.link('Fixed.')).toBeVisible();
    await expect(tracker.link('I see it too.')).toHaveCount(0);
  });
}

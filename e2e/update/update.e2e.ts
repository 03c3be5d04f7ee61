import { type Backend, startFastApi } from '../backends/live-servers';
import { type App, createApp, expect, type Server, serveApp, serveJson, test } from '../support';
import { DETAIL, editByHand, FORM, replacing, TICKET } from './hand-edits';

// The tests share one app and one build, and each starts where the last one ended.
test.describe.configure({ mode: 'serial' });

const GROW =
  'generate feature ticket --update --add-fields due?:date,projectId?:ref(project) --remove-fields points';

let app: App;
let built: string;
let backend: Backend;
const servers: Server[] = [];

const started = async <T extends Server>(starting: Promise<T>) => {
  servers.push(await starting);
  return starting;
};
/** The quicker command, for what only sets the stage. */
const generate = (line: string) =>
  app.run('node', [
    'node_modules/arch-lib/dist/arch-schematics/cli.js',
    'generate',
    ...line.split(' '),
  ]);

test.beforeAll(async () => {
  app = await createApp();
  await generate('feature project --api /api/projects --id-type number --skip-tests');
  await generate(
    'feature ticket --api /api/tickets --id-type number --fields title:string,status:enum(open|closed),points:integer,notes?:text',
  );
  await editByHand(app);
});

test.afterAll(() => Promise.all(servers.map((server) => server.stop())));

test('a dry run shows the diff, and writes nothing', async () => {
  const before = app.read(FORM);

  const { stdout } = await app.ng(`${GROW} --dry-run`);

  expect(stdout).toContain(`+++ b/${FORM}`);
  expect(stdout).toMatch(/^-\s*readonly points: number;$/m);
  expect(app.read(FORM)).toBe(before);
});

test('a hand-edited feature takes a new field, a removed one and a relation', async () => {
  await app.ng(GROW);

  // The Angular CLI formats whatever a schematic touches, which would undo this layout.
  expect(app.read(FORM)).toMatch(/\r\n\tdue: FormControl<.*>\r\n/);
  expect(app.read(FORM)).not.toMatch(/[^\r]\n|points/);
});

test("one command follows a field that a live backend's model has gained", async () => {
  const earlier = await started(startFastApi());
  app.write({ 'heroes.json': earlier.description });
  await generate('features --openapi heroes.json --skip-tests');
  app.write({
    'src/app/features/hero/feature.json': replacing('"name": "motto"', '$&, "label": "Battle cry"'),
  });
  await generate('feature hero --update');

  backend = await started(startFastApi({ HEROES_HAVE_A_CITY: '1' }));
  app.write({ 'heroes.json': backend.description });
  const check = await app.ng('generate features --check', { mayFail: true });
  expect(check.status).not.toBe(0);
  expect(check.output).toContain('hero is behind: added city.');

  await app.ng('generate features --update');
  await generate('features --check');
});

test('the app builds, and its specs pass', async () => {
  built = await app.build();
  await app.ng('test --watch=false');
});

test('the edits and the update both work', async ({ page }) => {
  const api = await started(
    serveJson({
      projects: [{ id: 1, name: 'Website' }],
      tickets: [{ id: 1, title: 'Login fails', status: 'open' }],
    }),
  );
  const site = await started(serveApp(built, api));

  await page.goto(`${site.url}/tickets/new`);
  await expect(page.locator('form label')).toHaveText([
    /Notes/,
    /Title/,
    /Status/,
    /Due/,
    /Project/,
  ]);
  await page.getByLabel('Title').fill('Export is slow');
  await page.getByLabel('Status').selectOption({ label: 'Open' });
  await page.getByLabel('Due').fill('2030-05-06');
  await page.getByRole('combobox', { name: 'Project' }).fill('Web');
  await page.getByRole('option', { name: 'Website' }).click();
  await page.getByRole('button', { name: 'Save' }).click();

  const facts = page.getByRole('region', { name: 'Facts' });
  await expect(facts.locator('dt')).toHaveText([
    'Id',
    'Title',
    'Status',
    'Notes',
    'Due',
    'Project',
  ]);
  await facts.getByRole('link', { name: 'Website' }).click();
  await expect(page.locator('.arch-related li')).toHaveText(['Export is slow']);

  await page.goto(`${site.url}/tickets`);
  await expect(page.locator('thead th')).toHaveText([
    /Title/,
    /Status/,
    /Due/,
    /Project/,
    /Actions/,
  ]);
  const row = page.getByRole('row', { name: 'Export is slow' });
  await row.getByRole('button', { name: 'Close' }).click();
  await expect(row.locator('td')).toHaveText([
    'Export is slow',
    'Closed',
    /2030/,
    'Website',
    'Close',
  ]);
  expect(api.data().tickets[1]).toEqual({
    id: 2,
    title: 'Export is slow',
    status: 'closed',
    due: '2030-05-06',
    projectId: 1,
  });
});

test("the backend's new field is in the form, beside the label that was changed", async ({
  page,
}) => {
  const site = await started(serveApp(built, backend));

  await page.goto(`${site.url}/heroes/5/edit`);
  await expect(page.getByLabel('Name')).toHaveValue('Hero 05');
  await expect(page.getByLabel('Battle cry')).toBeVisible();
  await page.getByLabel('City').fill('Lagos');
  await page.getByRole('button', { name: 'Save' }).click();

  await expect(page.getByRole('heading', { name: 'Hero 05' })).toBeVisible();
  expect(await (await fetch(`${backend.url}/api/heroes/5`)).json()).toMatchObject({
    city: 'Lagos',
  });
});

test("the workspace's compiler points at your code that an update breaks, and at no older error", async () => {
  app.write({
    [`${TICKET}/badge.ts`]: `import { Component, input } from '@angular/core';
import { Ticket } from './domain/ticket';

@Component({ template: '{{ ticket().due?.slice(0, 4) }}' })
export class Badge {
  readonly ticket = input.required<Ticket>();
  readonly due = (): string | undefined => this.ticket().due;
  readonly broken: number = 'already';
}
`,
  });

  const { output } = await app.ng(
    'generate feature ticket --update --add-fields due?:integer --dry-run',
  );

  const places = output.match(/(?<=^ +)src\S+:\d+(?=: )/gm);
  expect(places?.sort()).toEqual([`${TICKET}/badge.ts:4`, `${TICKET}/badge.ts:7`]);
});

test('a conflict stops ng generate, or is written between markers that its Prettier leaves whole', async () => {
  app.write({
    [DETAIL]: replacing('<dt>Notes</dt>', '<dt>Remarks</dt>'),
    [`${TICKET}/feature.json`]: replacing('"name": "notes"', '$&, "label": "Details"'),
  });
  const before = app.read(DETAIL);

  const stopped = await app.ng('generate feature ticket --update', { mayFail: true });
  expect(stopped.status).not.toBe(0);
  expect(stopped.output).toContain(`${DETAIL}:`);
  expect(app.read(DETAIL)).toBe(before);

  await app.ng('generate feature ticket --update --conflict-markers');
  expect(app.read(DETAIL)).toMatch(/\n<{7} yours\n.*Remarks.*\n={7}\n.*Details.*\n>{7} update\n/);
});

import { checkEditedProgram } from '../compatibility/edited-program-checks';
import { lostEdits } from '../compatibility/hand-edits';
import { buildWhole, createReleasedApp, runSpecs } from '../compatibility/released-app';
import { releaseOf } from '../compatibility/releases';
import { type App, expect, serveApp, serveJson, test } from '../support';

// The tests share one app, and each starts where the last one ended.
test.describe.configure({ mode: 'serial' });

const release = releaseOf('0.2.0');
let app: App;
let built: string;

/** Declares the tests of the program as it is by then. */
function checkProgram() {
  test('keeps every hand edit, builds and passes its specs', async () => {
    expect(lostEdits(release, app.root, 21)).toEqual([]);
    built = await buildWhole(app);
    await runSpecs(app);
  });

  checkEditedProgram(21, () => Promise.resolve(built));

  test('saves and shows the new field', async ({ page }) => {
    const api = await serveJson({ customers: [{ id: '1', name: 'Corner shop' }], orders: [] });
    const site = await serveApp(built, api);
    try {
      await page.goto(`${site.url}/customers/1/edit`);
      await expect(page.getByLabel('Name')).toHaveValue('Corner shop');
      await page.getByLabel('Motto').fill('Open late');
      await page.getByRole('button', { name: 'Save' }).click();
      await expect(page.getByRole('region', { name: 'Facts' })).toContainText('Open late');
      expect(api.data().customers).toMatchObject([{ motto: 'Open late' }]);
    } finally {
      await page.close();
      await Promise.all([site.stop(), api.stop()]);
    }
  });
}

test.describe('the edited program of 0.2.0, updated', () => {
  test('takes a field in a plain feature and in one with Material, and no new template', async () => {
    app = await createReleasedApp(release, 21);
    for (const name of ['customer', 'order']) {
      const { stderr } = await app.ng(`generate feature ${name} --update --add-fields motto?`);
      expect(stderr).toBe('');
    }
  });

  checkProgram();
});

test.describe('the edited program of 0.2.0, upgraded', () => {
  test('has every feature up to date', async () => {
    await app.ng('generate features --upgrade');
    // With all that today's pages use, the first load is over the size at which a new app warns.
    app.write({ 'angular.json': (text) => text.replace('"500kB"', '"540kB"') });
    // Today's reading of its description says which fields a PATCH must always hold.
    await app.ng('generate feature book --update', { mayWarn: true });
    await app.ng('generate features --update --upgrade --check');
  });

  checkProgram();
});

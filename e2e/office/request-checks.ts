import { expect, test } from '../support';
import type { Checks } from './office';

/** What the generated repositories send, and what they make of a request that goes wrong. */
export const requestChecks: Checks = (open, { ui }) => {
  test('an edit leaves null, absent and unknown values as they are', async ({ page }) => {
    const { office, api } = await open(page, '/memos');
    const empty = { quantity: null, due: null, remarks: null, tags: null, urgent: null };
    const before = api.colleague.edit('orders', 1, { ...empty, legacy: { code: null } });
    await office.visit('/orders/1/edit');
    await office.textbox('Title').fill('Renamed');
    await expect(office.textbox('Version')).toHaveCount(0);
    await office.button('Save').click();
    await office.expectUrl('/orders/1');
    expect(api.received(/^PUT/).map(({ body }) => body)).toEqual([{ ...before, title: 'Renamed' }]);
  });

  test('a hidden field has no input, and a PATCH holds only what changed', async ({ page }) => {
    const { office, api } = await open(page, '/meters/1/edit');
    await office.textbox('Place').fill('Cellar');
    await expect(office.main).not.toContainText(/serial/i);
    await office.button('Save').click();
    await office.expectUrl('/meters/1');
    expect(api.received(/^PATCH/).map(({ body }) => body)).toEqual([{ place: 'Cellar' }]);
    expect(api.row('meters', 1)).toEqual({ id: 1, name: 'Gas', place: 'Cellar', serial: 'G-17' });
  });

  for (const name of ['permits', 'badges']) {
    test(`one of the ${name} is not deleted until its change has been seen`, async ({ page }) => {
      const { office, api } = await open(page, `/${name}/1`);
      await expect(office.heading).toHaveText('Slip 1');
      api.colleague.edit(name, 1, { title: 'Keep this' });
      await office.delete();
      await expect(office.main).toContainText('has been changed since you opened it');
      await expect(office.heading).toHaveText('Keep this');
      expect(api.row(name, 1)).toBeDefined();
      if (name === 'permits') await office.expectSound('delete refused');

      await office.delete();
      await office.expectUrl(`/${name}`);
      expect(api.row(name, 1)).toBeUndefined();
    });
  }

  // The rest is the repository's doing alone.
  if (ui !== 'plain') return;

  test('a delete whose reply was lost is done when it is tried again', async ({ page }) => {
    const { office, api } = await open(page, '/memos/1');
    await expect(office.heading).toHaveText('Slip 1');
    const reconnect = api.fault(/^GET/, { reply: 'cut' });
    api.fault(/^DELETE/, { reply: 'cut', stored: true }, 1);
    await office.delete();
    await expect(office.main).toContainText('may have been');
    await office.delete();
    await expect(page.getByText('Memo deleted.').first()).toBeVisible();
    reconnect();
    await office.expectUrl('/memos');
    expect(api.received(/^DELETE/).map(({ answer }) => answer?.status)).toEqual([204, 404]);
  });

  test('a read that gets no answer ends, and can be tried again', async ({ page }) => {
    await page.clock.install();
    const { office, api } = await open(page, '/memos');
    const answerAgain = api.fault(/^GET .*memos\/1/, { reply: 'hang' });
    await office.link('Slip 1').click();
    await expect.poll(() => api.received(/memos\/1/)).toHaveLength(1);
    const aborted = page.waitForEvent('requestfailed');
    await page.clock.fastForward(30_000);
    await aborted;
    await expect(office.main).toContainText('took too long');
    answerAgain();
    await office.button('Retry').click();
    await expect(office.heading).toHaveText('Slip 1');
  });

  test("a save does not rest on the browser's HTTP cache", async ({ page }) => {
    const { office, api } = await open(page, '/memos');
    const headers = { 'cache-control': 'max-age=600' };
    api.fault(/^GET .*memos\/1/, { reply: { status: 200, body: api.row('memos', 1), headers } }, 1);
    await office.visit('/memos/1/edit');
    await office.textbox('Text').fill('Mine');
    api.colleague.edit('memos', 1, { title: 'Theirs' });
    await office.button('Save').click();
    await office.expectUrl('/memos/1');
    expect(api.row('memos', 1)).toMatchObject({ title: 'Theirs', text: 'Mine' });
  });
};

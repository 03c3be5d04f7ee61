import { expect, test } from '../support';
import { withUnmanagedBrowser } from './unmanaged-browser';
import { entering, expectHooks, go, type Stage } from './stage';

export function lifecycleChecks(stage: () => Stage) {
  test('a kept page stops polling, and comes back with its state and scroll', async ({ page }) => {
    stage().auto = () => stage().paths().length;
    await page.clock.install();
    await page.goto(`${stage().url}/kept`);
    await page.getByLabel('Note').fill('draft');
    await expect(page.getByText('poll 1')).toBeVisible();
    await expectHooks(page, ...entering('kept'));
    const scroll = () => page.evaluate('[scrollY, document.querySelector("#pane")?.scrollTop]');
    await page.evaluate('pane.scrollTop = 300; scrollTo(0, 1500)');

    await go(page, '/');
    await expectHooks(page, 'kept pause', 'kept stop:covered');
    await page.clock.fastForward('10:00');
    expect(stage().paths()).toEqual(['poll']);
    await page.goBack();
    await expectHooks(page, 'kept start:return', 'kept resume');
    await expect.poll(scroll).toEqual([1500, 300]);
    await expect(page.getByText('poll 2')).toBeAttached();
    await expect(page.getByLabel('Note')).toHaveValue('draft');

    await page.evaluate('scrollTo(0, 700)');
    await page.goForward();
    await expect(page.getByRole('heading')).toHaveText('Home');
    await go(page, '/kept');
    await expect.poll(scroll).toEqual([700, 300]);
    expect(stage().paths()).toEqual(['poll', 'poll']);
  });

  test('a native dialog and a CDK one pause the page under them', async ({ page }) => {
    await page.goto(`${stage().url}/dialogs`);
    await expectHooks(page, ...entering('dialogs'));
    for (const name of ['Native', 'CDK']) {
      await page.getByRole('button', { name }).click();
      await expect(page.getByRole('dialog')).toBeVisible();
      await expectHooks(page, 'dialogs pause');
      await page.keyboard.press('Escape');
      await expectHooks(page, 'dialogs resume');
    }
    await page.getByRole('button', { name: 'Native' }).click();
    await go(page, '/');
    await expectHooks(page, 'dialogs pause', 'dialogs stop:leave', 'dialogs dispose');
  });

  test('both pages hear of the end of a view transition', async ({ page }) => {
    await page.goto(`${stage().url}/kept?animate`);
    await expectHooks(page, ...entering('kept'));
    await go(page, '/dialogs');
    await expectHooks(
      page,
      'kept pause',
      'kept stop:covered',
      ...entering('dialogs'),
      'kept transition:leave',
      'dialogs transition:enter',
    );
  });

  test('another tab and the back/forward cache each give one stop and one start', async ({
    engine,
  }) => {
    stage().auto = () => 1;
    await withUnmanagedBrowser(engine, `${stage().url}/kept`, async (tab) => {
      const awayAndBack = [
        'kept pause',
        'kept stop:background',
        'kept start:foreground',
        'kept resume',
      ];
      await expectHooks(tab, ...entering('kept'));
      const closeOther = await tab.cover();
      await expectHooks(tab, ...awayAndBack.slice(0, 2));
      await closeOther();
      await expectHooks(tab, ...awayAndBack.slice(2));

      await tab.evaluate(`location.href = '/dialogs'`);
      await expectHooks(tab, ...entering('dialogs'));
      await tab.evaluate('history.back()');
      await expectHooks(tab, ...awayAndBack);
    });
    expect(stage().paths()).toEqual(['poll']);
  });

  test('a scoped route behaves as the same plain route', async ({ page }) => {
    const tour = async (scoped: boolean) => {
      await page.goto(stage().url);
      await expect(page.getByRole('heading')).toHaveText('Home');
      return page.evaluate(`shell.tour(${scoped})`);
    };
    const plain = await tour(false);
    expect(JSON.stringify(plain)).toContain('1 a fixed loaded 1 outlet data');
    expect(await tour(true)).toEqual(plain);
  });

  test('a scoped page that is not OnPush is still checked', async ({ page }) => {
    await page.goto(`${stage().url}/eager`);
    await expect(page.getByRole('heading')).toHaveText('After');
  });
}

import type { Page } from '@playwright/test';
import { expect, test } from '../support';
import { ENDS, ENTERS, IS_COVERED, LEAVES, Phone, RETURNS } from './ionic-phone';
import type { Stage } from './stage';

const VIEW_ENTERS = ['willEnter', 'didEnter'];
const VIEW_LEAVES = ['willLeave', 'didLeave'];

export function ionicChecks(stage: () => Stage) {
  async function openHome(page: Page, search = '') {
    const phone = new Phone(page);
    await page.goto(`${stage().url}/home${search}`);
    await phone.expectPage('home');
    await phone.expectHooks({ home: ENTERS });
    await phone.expectNoted('view', { home: VIEW_ENTERS });
    return phone;
  }

  test('a pushed page covers the one below, which each way back returns to', async ({ page }) => {
    const phone = await openHome(page, '?animate');
    const waysBack = [
      () => phone.tapBack(),
      () => page.goBack(),
      () => page.evaluate('shell.outlet().pop()'),
      () => phone.swipe('right'),
    ];
    for (const goBack of waysBack) {
      await phone.push('/item/1?q=a');
      await phone.expectPage('item/1', '1,a');
      await phone.expectHooks({ home: IS_COVERED, 'item/1': ENTERS });
      await phone.expectNoted('view', { home: VIEW_LEAVES, 'item/1': VIEW_ENTERS });
      await goBack();
      await phone.expectPage('home');
      await phone.expectHooks({ home: RETURNS, 'item/1': LEAVES });
      await phone.expectNoted('view', { home: VIEW_ENTERS, 'item/1': VIEW_LEAVES });
    }
  });

  test('a swipe that is given up leaves both pages as they were', async ({ page }) => {
    const phone = await openHome(page, '?animate');
    await phone.push('/item/1');
    await phone.expectPage('item/1', '1');
    await phone.expectHooks({ home: IS_COVERED, 'item/1': ENTERS });
    await phone.swipe('left');
    await phone.expectPage('item/1', '1');
    await phone.expectHooks({});
  });

  for (const name of ['item', 'kept', 'fresh', 'lazy']) {
    test(`the ${name} route has a scope for each push, which follows the query`, async ({
      page,
    }) => {
      const phone = await openHome(page);
      const [first, second] = [`${name}/1`, `${name}/2`];
      await phone.push(`/${first}?q=a`);
      await phone.expectPage(first, '1,a');
      await phone.expectHooks({ home: IS_COVERED, [first]: ENTERS });
      await phone.push(`/${second}?q=b`);
      await phone.expectPage(second, '2,b');
      await phone.expectHooks({ [first]: IS_COVERED, [second]: ENTERS });

      await phone.popTo(`/${first}?q=c`);
      await phone.expectPage(first, '1,a', '1,c');
      await phone.expectHooks({ [first]: RETURNS, [second]: LEAVES });
      await page.evaluate(`router.navigateByUrl('/${first}?q=d')`);
      await phone.expectPage(first, '1,a', '1,d');
      await phone.expectHooks({});

      await phone.push(`/${second}`);
      await phone.expectPage(second, '2');
      await phone.tapBack();
      await phone.expectPage(first, '1,a', '1,d');
      await phone.expectHooks({
        [first]: [...IS_COVERED, ...RETURNS],
        [second]: [...ENTERS, ...LEAVES],
      });
      await phone.setRoot('/blank');
      await phone.expectHooks({ home: ENDS, [first]: LEAVES });
    });
  }

  test('each tab keeps its stack, also under a full page', async ({ page }) => {
    const phone = await openHome(page);
    await phone.setRoot('/tabs/mail');
    await phone.expectPage('tabs/mail');
    await phone.expectHooks({ home: LEAVES, tabs: ENTERS, 'tabs/mail': ENTERS });
    const visitFullPage = async (from: string, params: string, goBack: () => Promise<unknown>) => {
      await phone.push('/item/9');
      await phone.expectPage('item/9', '9');
      await phone.expectHooks({ tabs: IS_COVERED, [from]: IS_COVERED, 'item/9': ENTERS });
      await goBack();
      await phone.expectPage(from, params);
      await phone.expectHooks({ tabs: RETURNS, [from]: RETURNS, 'item/9': LEAVES });
    };
    // While it is the only one, because the browser's Back makes Ionic drop other pages of the tabs.
    await visitFullPage('tabs/mail', '', () => page.goBack());

    await phone.push('/tabs/mail/1?q=a');
    await phone.expectPage('tabs/mail/1', '1,a');
    await phone.expectHooks({ 'tabs/mail': IS_COVERED, 'tabs/mail/1': ENTERS });
    await phone.tapTab('News');
    await phone.expectPage('tabs/news');
    await phone.expectHooks({ 'tabs/mail/1': IS_COVERED, 'tabs/news': ENTERS });
    await phone.tapTab('Mail');
    await phone.expectPage('tabs/mail/1', '1,a');
    await phone.expectHooks({ 'tabs/news': IS_COVERED, 'tabs/mail/1': RETURNS });

    await visitFullPage('tabs/mail/1', '1,a', () => phone.tapBack());

    await phone.tapBack();
    await phone.expectPage('tabs/mail');
    await phone.expectHooks({ 'tabs/mail': RETURNS, 'tabs/mail/1': LEAVES });
    await phone.push('/tabs/mail/2');
    await phone.expectPage('tabs/mail/2', '2');
    await phone.expectHooks({ 'tabs/mail': IS_COVERED, 'tabs/mail/2': ENTERS });
    await phone.setRoot('/blank');
    await phone.expectHooks({
      tabs: LEAVES,
      'tabs/mail': ENDS,
      'tabs/mail/2': LEAVES,
      'tabs/news': ENDS,
    });
  });

  test('a route without a component lives while a page of it is in the stack', async ({ page }) => {
    const phone = await openHome(page);
    const [member, plain, rival] = ['team/x/member/1', 'team/x/plain/2', 'team/y/member/1'];
    await phone.push(`/${member}`);
    await phone.expectPage(member, 'x,1');
    await phone.expectHooks(
      { home: IS_COVERED, [member]: ENTERS },
      { route: { 'team/x': ENTERS } },
    );
    await phone.push(`/${plain}`);
    await phone.expectPage(plain, 'x,2');
    await phone.expectHooks({ [member]: IS_COVERED }, { component: { [plain]: ENTERS } });
    await phone.push(`/${rival}`);
    await phone.expectPage(rival, 'y,1');
    await phone.expectHooks(
      { [rival]: ENTERS },
      { route: { 'team/x': IS_COVERED, 'team/y': ENTERS }, component: { [plain]: IS_COVERED } },
    );

    await phone.popTo(`/${plain}?q=a`);
    await phone.expectPage(plain, 'x,2', 'x,2,a');
    await phone.expectHooks(
      { [rival]: LEAVES },
      { route: { 'team/x': RETURNS, 'team/y': LEAVES }, component: { [plain]: RETURNS } },
    );
    await phone.tapBack();
    await phone.expectPage(member, 'x,1');
    await phone.expectHooks({ [member]: RETURNS }, { component: { [plain]: LEAVES } });
    await phone.tapBack();
    await phone.expectPage('home');
    await phone.expectHooks({ home: RETURNS, [member]: LEAVES }, { route: { 'team/x': LEAVES } });
  });

  test('a group that is entered again has a second scope, and never both started', async ({
    page,
  }) => {
    const phone = await openHome(page);
    const [first, second] = ['team/x/member/1', 'team/x/member/2'];
    await phone.push(`/${first}`);
    await phone.expectPage(first, 'x,1');
    await phone.push('/item/1');
    await phone.expectPage('item/1', '1');
    await phone.push(`/${second}`);
    const passed = [...ENTERS, ...IS_COVERED];
    await phone.expectHooks(
      { home: IS_COVERED, [first]: passed, 'item/1': passed, [second]: ENTERS },
      { route: { 'team/x': [...passed, ...ENTERS] } },
    );

    await phone.popTo(`/${first}?q=a`);
    await phone.expectPage(first, 'x,1', 'x,1,a');
    await phone.expectHooks(
      { [first]: RETURNS, 'item/1': ENDS, [second]: LEAVES },
      { route: { 'team/x': [...IS_COVERED, ...RETURNS, ...ENDS] } },
    );
    await phone.setRoot('/home');
    await phone.expectPage('home');
    await phone.expectHooks({ home: RETURNS, [first]: LEAVES }, { route: { 'team/x': LEAVES } });
  });

  test('canLeave keeps the user on a page, also one that was returned to', async ({ page }) => {
    const phone = await openHome(page);
    await phone.push('/item/1');
    await phone.expectPage('item/1', '1');
    await phone.push('/item/2');
    await phone.expectPage('item/2', '2');
    await page.goBack();
    await phone.expectHooks({
      home: IS_COVERED,
      'item/1': [...ENTERS, ...IS_COVERED, ...RETURNS],
      'item/2': [...ENTERS, ...LEAVES],
    });

    await page.evaluate(`locked.add('item/1')`);
    const waysOut = [
      () => phone.tapBack(),
      () => phone.push('/item/2'),
      () => phone.setRoot('/blank'),
      () => page.evaluate('history.back()'),
    ];
    for (const leave of waysOut) {
      await leave();
      await phone.expectHooks({}, { route: { 'item/1': ['refused'] } });
      await expect(page).toHaveURL(/\/item\/1$/);
      await phone.expectPage('item/1', '1');
    }
    await page.evaluate('locked.clear()');
    await phone.tapBack();
    await phone.expectHooks({ home: RETURNS, 'item/1': LEAVES });
  });

  test("an interceptor in a route's providers serves that page alone", async ({ page }) => {
    stage().auto = () => 1;
    const phone = await openHome(page);
    for (const [name, id] of [
      ['signed', '1'],
      ['signed', '2'],
      ['item', '3'],
    ]) {
      await phone.push(`/${name}/${id}`);
      await phone.expectPage(`${name}/${id}`, id);
      await page.getByRole('button', { name: 'Ping' }).tap();
    }
    await phone.popTo('/signed/1');
    await phone.expectPage('signed/1', '1');
    await page.getByRole('button', { name: 'Ping' }).tap();
    await expect
      .poll(() => stage().paths())
      .toEqual(['ping?id=1', 'ping?id=2', 'ping', 'ping?id=1']);
  });
}

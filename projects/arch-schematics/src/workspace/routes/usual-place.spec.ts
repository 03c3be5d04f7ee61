import type { Tree } from '@angular-devkit/schematics';
import { withStandIns } from '../../../test/mount';
import { newApp, withFiles } from '../../../test/schematic-runner';
import { generateEach } from '../../../test/typed';
import { visit } from '../../../test/visit';
import { guardedApp } from '../../../test/workspaces/guarded-cases';
import type { Files } from '../../../test/workspaces/workspace-case';

const feature = (words: string) => `arch-lib:feature ${words} --methods getList`;
const open = "{ path: 'a', component: Home }, { path: 'b', component: Home }";
const layout = (path: string, more = '') =>
  `{ path: '${path}', component: Layout, ${more} children: [] }`;
const closed = 'canActivate: [authGuard],';
const turnedAway = 'No such page';

async function after(files: Files, ...commands: string[]) {
  const app = withFiles(await newApp(), { ...files, 'src/app/app.html': '<router-outlet />' });
  return generateEach(app, ...commands);
}
const shownAt = async (tree: Tree, path: string) =>
  (await visit(withStandIns(tree), ['/login', path]))[1].trim();

describe('a new feature follows the first', () => {
  it.each([
    ['behind its guard', open, '--guard authGuard', '/orders', turnedAway],
    ['behind a call', open, `--guard "matchGuard,hasRole('a')"`, '/orders', turnedAway],
    ['into its layout', layout(''), '--parent Layout', '/orders', 'Main layout order list'],
    ['into a guarded layout', layout('', closed), '--parent Layout', '/orders', turnedAway],
    ['under a path', layout('shop'), '--parent shop', '/shop/orders', 'Main layout order list'],
  ])('%s, and says so', async (_, routes, flags, path, shown) => {
    const { tree, output, warnings } = await after(
      guardedApp(routes),
      feature('product'),
      feature(`product ${flags}`),
      feature('order'),
    );
    expect(await shownAt(tree, path)).toBe(shown);
    expect(output).toMatch(new RegExp(`${path} goes .*, as /.*products does`));
    expect(tree.readText('src/app/features/order/order-path.ts')).toContain(`'${path.slice(1)}'`);
    expect(warnings).toEqual([]);
  });

  it('that was guarded by hand, in its own routes file', async () => {
    const { tree } = await after(guardedApp(open), feature('product'));
    const edited = withFiles(tree, {
      'src/app/features/product/product.routes.ts': `import { authGuard } from '../../auth';
        export default [{ path: '', ${closed} children: [] }];`,
    });
    expect(await shownAt((await generateEach(edited, feature('order'))).tree, '/orders')).toBe(
      turnedAway,
    );
  });

  it.each([
    ['--guard none', '/orders', 'Main layout order list'],
    ['--parent none', '/orders', 'order list'],
    ['--parent Layout', '/orders', turnedAway],
    ['--route shop/orders', '/shop/orders', turnedAway],
  ])('in what %s leaves open', async (flags, path, shown) => {
    const { tree } = await after(
      guardedApp(layout('')),
      feature('product --parent Layout --guard authGuard'),
      feature(`order ${flags}`),
    );
    expect(await shownAt(tree, path)).toBe(shown);
  });

  it.each([
    ['into a guarded layout with --guard none', '', '--guard none', '/orders'],
    ['under a path that --route does not have', 'shop', '--route sales', '/sales'],
    ['under a param', ':shop/all', '', '/orders'],
  ])('but not %s', async (_, parent, flags, path) => {
    const { tree, warnings } = await after(
      guardedApp(layout(parent, closed)),
      feature('product --parent Layout'),
      feature(`order ${flags}`),
    );
    expect(await shownAt(tree, path)).toBe('order list');
    expect(warnings.join().includes('anyone can open it')).toBe(flags !== '--guard none');
  });
});

it.each([
  ['the guards of most', ['authGuard', 'none', 'authGuard'], 'authGuard'],
  ['the guards that all have', [`"authGuard,hasRole('a')"`, 'authGuard'], 'authGuard'],
  ['no guard of those that disagree', [`"hasRole('a')"`, `"hasRole('b')"`], undefined],
])('among several features it takes %s', async (_, guards, taken) => {
  const earlier = guards.map((guard, index) => feature(`thing${index} --guard ${guard}`));
  const { output, warnings } = await after(guardedApp(open), ...earlier, feature('order'));
  expect(/goes behind (.*), as/.exec(output)?.[1]).toBe(taken);
  expect(warnings).toHaveLength(taken ? 0 : 1);
});

it('a feature that is mounted stays where it is', async () => {
  const { tree } = await after(
    guardedApp(open),
    feature('order'),
    feature('product --guard authGuard'),
    feature('order --force'),
  );
  expect(await shownAt(tree, '/orders')).toBe('order list');
});

it('a page follows the features too, unless it is one for signing in', async () => {
  const { tree } = await after(
    guardedApp(layout('shop')),
    feature('product --parent shop --guard authGuard'),
    'arch-lib:page report',
    'arch-lib:page sign-up',
  );
  expect(tree.readText('src/app/pages/report/report-path.ts')).toContain("routePath('shop')");
  expect(await shownAt(tree, '/shop/report')).toBe(turnedAway);
  expect(await shownAt(tree, '/sign-up')).toContain('Sign up');
});

describe('in an Ionic app with tabs', () => {
  const tabs: Files = {
    ...guardedApp(
      "{ path: '', loadChildren: () => import('./lazy.routes') }",
      "[{ path: 'tabs', component: Bare, children: [{ path: 'home', component: Home }] }]",
    ),
    'src/app/pages.ts': `import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
      import { RouterOutlet } from '@angular/router';
      @Component({ template: 'Home page' }) export class Home {}
      @Component({ template: 'No such page' }) export class Missing {}
      @Component({ schemas: [CUSTOM_ELEMENTS_SCHEMA], imports: [RouterOutlet], template: '<ion-tabs>Tabs <router-outlet /></ion-tabs>' })
      export class Bare {}`,
    'package.json': (text) => text.replace('"dependencies": {', '$& "@ionic/angular": "9",'),
  };

  it.each([
    [feature('order'), 'orders', 'Tabs order list'],
    ['arch-lib:page about', 'about', 'Tabs About'],
  ])('%s goes inside them, and its button is printed', async (command, name, shown) => {
    const { tree, output } = await after(tabs, command);
    expect(await shownAt(tree, `/tabs/${name}`)).toContain(shown);
    expect(output).toContain(
      `src/app/pages.ts: <ion-tab-button tab="${name}" href="/tabs/${name}">`,
    );
  });

  it('a route with a path of its own is told the way in', async () => {
    const { tree, output } = await after(tabs, feature('order --route sales'));
    expect(await shownAt(tree, '/sales')).toBe('order list');
    expect(output).toMatch(/\/sales is outside Bare.*--parent Bare/);
  });
});

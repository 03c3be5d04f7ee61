import type { Tree } from '@angular-devkit/schematics';
import { withStandIns } from '../../../test/mount';
import { releasedApps } from '../../../test/released-apps';
import { newApp, runSchematic, withFiles } from '../../../test/schematic-runner';
import { generateEach } from '../../../test/typed';
import { visit } from '../../../test/visit';

const ROUTES = 'src/app/app.routes.ts';
const home = "{ path: '', pathMatch: 'full', children: [] }";
const count = (tree: Tree) => tree.readText(ROUTES).split('component: ArchNotFound').length - 1;
const setUp = async (routes = '') => {
  const app = withFiles(await newApp(), { [ROUTES]: `export const routes = [${routes}];\n` });
  return (await runSchematic('ng-add', {}, app)).tree;
};

it('comes with the first feature, and stays behind later features and pages', async () => {
  const blank = await setUp();
  const { tree } = await generateEach(
    blank,
    'feature product --methods getList',
    'feature review --methods getList',
    'page about',
  );

  expect([count(blank), count(tree)]).toEqual([0, 1]);
  expect(await visit(withStandIns(tree), ['/nowhere', '/', '/reviews', '/about'])).toEqual([
    expect.stringMatching(/Products[^]*Page not found/),
    expect.stringContaining('product list'),
    expect.stringContaining('review list'),
    expect.not.stringContaining('not found'),
  ]);
});

it('comes once by ng add, to an app that has a start page', async () => {
  const { tree } = await runSchematic('ng-add', {}, await setUp(home));
  expect(count(tree)).toBe(1);
});

it.each([
  ['a wildcard', `${home}, { path: '**', redirectTo: '' }`],
  ['a wildcard in a layout', "{ path: '', children: [{ path: '**', children: [] }] }"],
  ['a matcher', `${home}, { matcher: () => null, children: [] }`],
  ['no start page', "{ path: 'about', children: [] }"],
])('is not added to an app with %s', async (_, routes) => {
  expect(count(await setUp(routes))).toBe(0);
});

it('comes by an upgrade, and not by an update', async () => {
  const run = async (options: object) => {
    const app = releasedApps[0].generated();
    app.overwrite(ROUTES, app.readText(ROUTES).replace('Routes = [', `Routes = [${home},`));
    return count((await runSchematic('features', options, app)).tree);
  };
  expect([await run({ update: true }), await run({ upgrade: true })]).toEqual([0, 1]);
});

import type { Tree } from '@angular-devkit/schematics';
import { changedFiles, withStandIns } from '../../test/mount';
import { releasedApp } from '../../test/released-app';
import { newApp, runSchematic, withFiles } from '../../test/schematic-runner';
import { generateEach } from '../../test/typed';
import { visit } from '../../test/visit';
import { guardedApp } from '../../test/workspaces/guarded-cases';
import { type Files, withRoutes } from '../../test/workspaces/workspace-case';

const product = 'feature product --methods getList';
const setUp = async (files: Files = {}, options = {}) =>
  (await runSchematic('ng-add', {}, withFiles(await newApp(options), files))).tree;
const linksOf = (tree: Tree) =>
  [...tree.readText('src/app/app.html').matchAll(/routerLink="(.*?)".*>(.*)<\/a>/g)].map(
    ([, path, label]) => `${label} ${path}`,
  );
const homeOf = (tree: Tree) =>
  /redirectTo: '(.*)'/.exec(tree.readText('src/app/app.routes.ts'))?.[1];

describe('the shell that ng add wrote', () => {
  it('links to each feature and page that needs no param, and / leads to the first feature', async () => {
    const { tree, output } = await generateEach(
      await setUp(),
      'page about',
      'page order --params id:number',
      product,
      'feature review --route products/:productId/reviews',
      `${product} --force`,
      'feature order-item',
    );

    expect(linksOf(tree)).toEqual([
      'About /about',
      'Products /products',
      'Order items /order-items',
    ]);
    expect(output).not.toContain('No menu');
    expect(await visit(withStandIns(tree), ['/'])).toEqual([
      expect.stringContaining('product list'),
    ]);
  });

  it.each([{}, { standalone: false }, { routing: false }])(
    'gives up its h1 for the first link, and the app’s spec follows, in %j',
    async (options) => {
      const before = await setUp({}, options);
      const { tree, warnings } = await generateEach(before, product);
      const spec = tree.readText('src/app/app.spec.ts');

      expect(before.readText('src/app/app.html')).toContain('<h1');
      expect(tree.readText('src/app/app.html')).not.toContain('<h1');
      expect(spec).toContain("querySelector('.arch-brand')");
      expect(spec.match(/provideRouter\(\[\]\)|RouterModule.forRoot/g)).toHaveLength(1);
      expect(await visit(withStandIns(tree), ['/'])).toEqual([
        expect.stringMatching(/shop\s*Products[^]*product list/),
      ]);
      expect(warnings).toEqual([]);
    },
  );

  it.each([["[{ path: '', component: Home }]"], ["[{ path: '**', component: Missing }]"]])(
    'leaves / to the routes %s',
    async (routes) => {
      const { tree } = await generateEach(await setUp(withRoutes(routes)), product);

      expect([homeOf(tree), linksOf(tree)]).toEqual([undefined, ['Products /products']]);
    },
  );

  it('follows a route that moves, with the pages under it', async () => {
    const { tree, warnings } = await generateEach(
      await setUp(),
      product,
      'page stock --feature product',
      'page products-old',
      `${product} --route shop/goods`,
    );

    expect(linksOf(tree)).toEqual([
      'Products /shop/goods',
      'Stock /shop/goods/stock',
      'Products old /products-old',
    ]);
    expect([homeOf(tree), warnings]).toEqual(['shop/goods', []]);
  });

  it('drops the link and the redirect of a route that moves under a param', async () => {
    const app = await setUp(withRoutes("[{ path: 'org/:org', children: [] }]"));
    const { tree } = await generateEach(app, product, 'page about', `${product} --parent org/:org`);

    expect([homeOf(tree), linksOf(tree)]).toEqual([undefined, ['About /about']]);
  });

  it.each([[[]], [[product]]])('has / lead to no guarded page, after %j', async (earlier) => {
    const app = await setUp(guardedApp("{ path: 'a', component: Home }"));
    const { tree } = await generateEach(app, ...earlier, `${product} --guard authGuard`);

    expect([homeOf(tree), linksOf(tree)]).toEqual([undefined, ['Products /products']]);
  });
});

it('leaves any other shell alone, and says what to add', async () => {
  const before = await releasedApp();
  const { tree, output } = await generateEach(before, 'feature order-item');

  expect(changedFiles(before, tree).sort()).toEqual([
    '/src/app/app.config.ts',
    '/src/app/app.routes.ts',
    '/src/styles.css',
  ]);
  expect(homeOf(tree)).toBeUndefined();
  expect(output).toMatch(/No menu leads to \/order-items yet.*<a routerLink="\/order-items"/);
});

import type { Tree } from '@angular-devkit/schematics';
import { changedFiles } from '../../../test/mount';
import { filesOf, newApp, withFiles } from '../../../test/schematic-runner';
import { commandIn, typed } from '../../../test/typed';
import { visit } from '../../../test/visit';
import { guardedApp, guardedLayout } from '../../../test/workspaces/guarded-cases';
import { type Files, withRoutes } from '../../../test/workspaces/workspace-case';

const routesPath = 'src/app/app.routes.ts';
const entity = 'src/app/features/product/domain/product.ts';
const load = "loadChildren: () => import('./features/product/product.routes')";
const feature = (flags: string, tree: Tree) =>
  typed(`ng generate feature product --skip-tests ${flags}`, tree);

/** An app with the feature's files, and then these. */
async function generated(files: Files) {
  return withFiles((await feature('', await newApp())).tree, files);
}

describe('a second run', () => {
  it('keeps the user’s edits without --force, and says so', async () => {
    const before = withFiles((await feature('', withFiles(await newApp(), guardedLayout))).tree, {
      [entity]: '// Mine',
    });
    const { tree, output } = await feature('--parent Layout', before);
    expect(changedFiles(before, tree)).toEqual([`/${routesPath}`]);
    expect(output).toContain('were kept');
    expect((await feature('--parent Layout --force', before)).tree.readText(entity)).not.toContain(
      'Mine',
    );
  });

  it.each(['', '--route products'])('is refused as before when %j moves nothing', async (flags) => {
    await expect(feature(flags, await generated({}))).rejects.toThrow('already exist');
  });

  it('after the feature was deleted reuses the route that was left', async () => {
    const app = withFiles(await newApp(), guardedLayout);
    const routes = (await feature('--parent Layout', app)).tree.readText(routesPath);
    const { tree, warnings } = await feature('', withFiles(app, { [routesPath]: routes }));
    expect([tree.readText(routesPath), warnings]).toEqual([routes, []]);
  });

  it('changes only what a flag names', async () => {
    let { tree } = await feature(
      '--parent Layout --route wares --guard matchGuard',
      withFiles(await newApp(), guardedLayout),
    );
    const routes = tree.readText(routesPath);
    ({ tree } = await feature('--force', tree));
    expect(tree.readText(routesPath)).toBe(routes);
    ({ tree } = await feature('--route goods', tree));
    expect(tree.readText(routesPath)).toBe(routes.replace('wares', 'goods'));
  });

  it.each([
    ['first on one line', `[{ path: 'products', ${load} }, ADMIN]`, '[ADMIN]'],
    ['last on one line', `[ADMIN, { path: 'products', ${load} }]`, '[ADMIN]'],
    [
      'between comments',
      `[\n  ADMIN, // A\n  // Mine\n  { path: 'products', ${load} }, // Too\n  // End\n]`,
      '[\n  ADMIN, // A\n  // End\n]',
    ],
    [
      'last without a comma',
      `[\r\n\tADMIN,\r\n\t{ path: 'products', ${load} }\r\n]`,
      '[\r\n\tADMIN\r\n]',
    ],
    [
      'there twice',
      `[{ path: 'products', ${load} }, ADMIN, { path: 'wares', ${load} }]`,
      '[ADMIN]',
    ],
  ])('takes out a route that is %s', async (_, before, after) => {
    const file = (list: string) =>
      `export const routes = ${list.replace('ADMIN', "{ path: 'admin', loadChildren: () => import('./admin/routes') }")};`;
    const { tree } = await feature(
      '--parent admin',
      await generated({
        [routesPath]: file(before),
        'src/app/admin/routes.ts': 'export default [];',
      }),
    );
    expect(tree.readText(routesPath)).toBe(file(after));
    const admin = tree.readText('src/app/admin/routes.ts');
    expect(admin.match(/import\('..\/features\/product\/product.routes'\)/g)).toHaveLength(1);
    expect(admin.match(/\/\/ \w+/g)).toEqual(before.match(/\/\/ (Mine|Too)/g));
  });

  it('takes what the user added to the route into another file, with its imports', async () => {
    const routes = `{ path: 'admin', loadChildren: () => import('./lazy.routes') },
  { path: 'products', title: 'Mine', canMatch: [hasRole('x')], ${load} }`;
    const { tree } = await feature('--parent admin', await generated(guardedApp(routes)));
    expect(tree.readText('src/app/lazy.routes.ts')).toMatch(
      /import { hasRole } from '.\/auth';[^]*title: 'Mine', canMatch: \[hasRole\('x'\)\]/,
    );
    expect(tree.readText(routesPath)).not.toMatch(/hasRole|products/);
  });

  it('keeps the guarded one of two routes that an earlier release left', async () => {
    const routes = `{ path: 'products', ${load} }, { path: 'admin', canActivate: [authGuard], children: [{ path: 'products', ${load} }] }`;
    const { tree, output } = await feature('--parent admin', await generated(guardedApp(routes)));
    expect(tree.readText(routesPath).match(/products/g)).toHaveLength(1);
    expect(output).toContain('now /admin/products');
  });

  it.each([
    [
      'is made by a function',
      `[make('products'), ADMIN]`,
      `const make = (path) => ({ path, ${load} });`,
      'cannot be moved',
    ],
    [
      'is in a list that cannot be read',
      `[...[{ path: 'products', ${load} }].filter(Boolean), ADMIN]`,
      '',
      'cannot be moved',
    ],
    [
      'uses a name of its own file',
      `[{ path: 'products', title, ${load} }, ADMIN]`,
      "const title = 'x';",
      'cannot import title',
    ],
    [
      'would take another’s path',
      `[{ path: 'products', ${load} }, { path: 'admin/products' }, ADMIN]`,
      '',
      'already exists',
    ],
    [
      'is in routes that cannot be read',
      `[{ path: 'products', ${load} }, ADMIN].filter(Boolean)`,
      '',
      'cannot be moved',
    ],
  ])('fails rather than leave a route that %s', async (_, list, prelude, message) => {
    const admin = "{ path: 'admin', loadChildren: () => import('./lazy') }";
    const before = await generated({
      ...withRoutes(list.replace('ADMIN', admin), prelude),
      'src/app/lazy.ts': 'export default [];',
    });
    await expect(feature('--parent admin --force', before)).rejects.toThrow(message);
  });

  it('refuses to put a route under itself', async () => {
    await expect(feature('--parent products', await generated({}))).rejects.toThrow('would move');
  });

  it('names the files that still lead to the old path', async () => {
    const { warnings } = await feature(
      '--route wares',
      await generated({ 'src/app/menu.html': '<a routerLink="/products">' }),
    );
    expect(warnings).toEqual(['/products is gone. These may still lead there: src/app/menu.html.']);
  });

  it('moves the server route too', async () => {
    const first = await feature('', await newApp({ ssr: true }));
    const { tree } = await feature('--route wares', first.tree);
    const path = 'src/app/app.routes.server.ts';
    expect(tree.readText(path)).toBe(first.tree.readText(path).replace('products/**', 'wares/**'));
  });

  it('follows the advice about a layout', async () => {
    const first = await feature(
      '',
      withFiles(await newApp(), withRoutes("[{ path: '', component: Layout, children: [] }]")),
    );
    const { tree } = await typed(commandIn(first.output), first.tree);
    expect(tree.readText(routesPath)).toMatch(/children: \[\s*{\s*path: 'products'/);
  });
});

describe('a page', () => {
  const app = async () => withFiles(await newApp(), withRoutes("[{ path: 'shop', children: [] }]"));
  const page = (flags: string, tree: Tree) => typed(`ng generate page order ${flags}`, tree);

  it.each(['--parent shop', '--route my/orders/:id', '--parent shop --force --params id:number'])(
    'moved by %s has the typed path and the spec of one that was made there',
    async (flags) => {
      const { tree } = await page(flags, (await page('--params id:number', await app())).tree);
      const made = (
        await page(flags.includes('params') ? flags : `${flags} --params id:number`, await app())
      ).tree;
      const own = (from: Tree) =>
        Object.entries(filesOf(from)).flatMap(([path, text]) =>
          path.includes('/order/') ? text.replace(/\s|,/g, '') : [],
        );
      expect(own(tree)).toEqual(own(made));
      expect(tree.readText(routesPath).match(/order-page|canMatch:/g)).toHaveLength(2);
      expect(
        await visit(tree, [flags.includes('shop') ? '/shop/order/7' : '/my/orders/7']),
      ).toEqual([expect.stringContaining('Order')]);
    },
  );

  it('is not moved away from its params', async () => {
    const { tree } = await page('--params id:number', await app());
    await expect(page('--route orders', tree)).rejects.toThrow('written for a path with :id');
  });

  it('in a feature follows the feature', async () => {
    const first = await page('--feature product', await generated({}));
    const { tree, warnings } = await feature('--route wares', first.tree);
    expect(tree.readText('src/app/features/product/presentation/order/order-path.ts')).toContain(
      "routePath('wares').child('order')",
    );
    expect(warnings).toEqual([]);
  });
});

import type { Tree } from '@angular-devkit/schematics';
import { changedFiles } from '../../../../../test/mount';
import { releasedApp } from '../../../../../test/released-app';
import { filesOf, newApp, withFiles } from '../../../../../test/schematic-runner';
import { generateEach } from '../../../../../test/typed';
import { withRoutes } from '../../../../../test/workspaces/workspace-case';

const features = '/src/app/features';
const referTo = (name: string, tree: Tree) =>
  generateEach(tree, `feature ticket --fields 'title,otherId:ref(${name})'`);
const appWith = async (...commands: string[]) =>
  (await generateEach(await newApp(), ...commands)).tree;

describe('a ref', () => {
  it('to an unknown feature names the nearest, and how to go on', async () => {
    await expect(referTo('projcet', await appWith('feature project'))).rejects.toThrow(
      /no feature "projcet". Did you mean "project"\? Generate it first: ng generate \S*feature projcet\n.*--update/,
    );
  });

  it.each([
    ['feature admin/user --id-type number', '../../../admin/user/user-lookup'],
    ['feature user --id-type number --path src/app/core', '../../../../core/user/user-lookup'],
  ])('finds the feature of "%s" by its last name', async (command, specifier) => {
    const { tree } = await referTo('user', await appWith(command));

    expect(tree.readText(`${features}/ticket/domain/ticket.ts`)).toContain('otherId: number');
    expect(
      tree.readText(`${features}/ticket/presentation/list/ticket-list-view-model.ts`),
    ).toContain(`'${specifier}'`);
  });

  it('to a name that several features have lists them', async () => {
    const tree = await appWith('feature admin/user', 'feature shop/user');

    await expect(referTo('user', tree)).rejects.toThrow('Write one of: admin/user, shop/user.');
    await expect(referTo('shop/user', tree)).resolves.toBeDefined();
  });

  it.each([
    ['--api /api/shops/{shopId}/others', /It is nested.*without shopId/],
    ['--methods create', /no use case that reads/],
    ['--parent :org', /mounted at \/:org\/others.*no value for :org/],
  ])('to a feature made with %s is refused', async (flags, message) => {
    const app = withFiles(await newApp(), withRoutes("[{ path: ':org', children: [] }]"));
    const { tree } = await generateEach(app, `feature other ${flags}`);

    await expect(referTo('other', tree)).rejects.toThrow(message);
  });
});

describe('a ref to a feature of release 0.1.0', () => {
  const order = `${features}/order`;

  it('adds its providers, path and lookup, and changes none of its files', async () => {
    const before = withFiles(await releasedApp(), {
      'src/app/app.routes.ts': (text) => text.replace("'orders'", "'sales/orders'"),
    });
    const { tree, output, warnings } = await referTo('order', before);
    const added = Object.keys(filesOf(tree)).filter((path) => !before.exists(path));

    expect(added.filter((path) => path.startsWith(order)).sort()).toEqual(
      ['order-lookup.ts', 'order-path.ts', 'order.providers.ts'].map((name) => `${order}/${name}`),
    );
    expect(changedFiles(before, tree).filter((path) => path.startsWith(features))).toEqual([]);
    expect(tree.readText(`${order}/order-path.ts`)).toContain("routePath('sales/orders')");
    expect(tree.readText(`${order}/order.providers.ts`)).toContain('HttpOrderRepository');
    expect(tree.readText(`${order}/order-lookup.ts`)).toMatch(
      /pages: [^]*order\.number[^]*order\.title/,
    );
    expect(tree.readText(`${features}/ticket/domain/ticket.ts`)).toContain('otherId: number');
    expect(tree.readText('src/app/app.config.ts')).toContain('provideOrderFeature()');
    expect(output).toMatch(
      /order-detail-page.html.*<arch-related to="order" \[key\]="order.number"/,
    );
    expect(warnings).toEqual([]);
  });

  it('uses the repository that its routes use, though both are there', async () => {
    const { tree } = await referTo('product', await releasedApp());

    expect(tree.readText(`${features}/product/product.providers.ts`)).toContain(
      'useExisting: InMemoryProductRepository',
    );
  });

  it.each<[string, string, Record<string, (text: string) => string>, RegExp]>([
    ['a bare repository', 'coupon', {}, /features\/coupon. It has no use case that reads/],
    [
      'an entity that was renamed',
      'order',
      { [`${order}/domain/order.ts`]: (text) => text.replace('interface Order', 'interface Sale') },
      /domain\/order.ts has no interface Order/,
    ],
    [
      'a repository of the user’s own',
      'order',
      { [`${order}/order.routes.ts`]: (text) => text.replace('useExisting: Http', 'useClass: My') },
      /Write .*order.providers.ts, with a function provideOrderFeature\(\)/,
    ],
  ])('is refused for %s', async (_, name, files, message) => {
    await expect(referTo(name, withFiles(await releasedApp(), files))).rejects.toThrow(message);
  });
});

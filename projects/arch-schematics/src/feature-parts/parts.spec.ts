import type { Tree } from '@angular-devkit/schematics';
import { releasedApp } from '../../test/released-app';
import { filesOf, newApp, runSchematic, withFiles } from '../../test/schematic-runner';

const product = '/src/app/features/product';
const kinds = ['page', 'view-model', 'use-case', 'scope', 'reducer'];
let shop: Tree;

beforeAll(async () => {
  const options = { name: 'product', methods: 'get,getList,delete', skipTests: true };
  shop = (await runSchematic('feature', options, await newApp())).tree;
});

async function generate(kind: string, options: object, tree = shop) {
  const result = await runSchematic(kind, options, tree);
  const created = Object.keys(filesOf(result.tree)).filter((path) => !tree.exists(path));
  return { ...result, created, read: (path: string) => result.tree.readText(path) };
}

describe('every part', () => {
  it.each(kinds)('%s overwrites only with --force, and then changes nothing else', async (kind) => {
    const options = { name: 'cart', feature: 'product', skipTests: true };
    const { tree, created } = await generate(kind, options);
    const edited = withFiles(tree, { [created[0]]: '// mine' });

    expect(created.filter((path) => path.includes('.spec.'))).toEqual([]);
    await expect(generate(kind, options, edited)).rejects.toThrow(/already exists?\. Nothing/);
    const forced = await generate(kind, { ...options, force: true }, edited);
    expect(filesOf(forced.tree)).toEqual(filesOf(tree));
  });

  it.each([
    [{ name: 'cart' }, '/src/app/cart.ts'],
    [{ name: 'shared/cart-use-case' }, '/src/app/shared/cart.ts'],
    [{ name: 'cart', path: 'src/app/core' }, '/src/app/core/cart.ts'],
    [{ name: 'cart', feature: 'product' }, `${product}/domain/cart.ts`],
    [{ name: 'cart', feature: 'product', path: 'src/app' }, `${product}/domain/cart.ts`],
    [{ name: 'rules/cart', feature: 'product' }, `${product}/domain/rules/cart.ts`],
    [{ name: 'features/product/cart' }, `${product}/domain/cart.ts`],
    [{ name: 'cart', path: product }, `${product}/domain/cart.ts`],
    [{ name: 'cart', path: `${product}/domain` }, `${product}/domain/cart.ts`],
  ])('goes where %j says', async (options, path) => {
    const { created, read } = await generate('use-case', { ...options, skipTests: true });

    expect(created).toEqual([path]);
    expect(/\bCart\b.*\bCart\b/s.test(read(`${product}/product.routes.ts`))).toBe(
      path.startsWith(product),
    );
  });

  it("follows the workspace's names, prefix, styles and line endings", async () => {
    const app = await newApp({ fileNameStyleGuide: '2016', style: 'scss', prefix: 'acme' });
    const sources = Object.keys(filesOf(app)).filter((path) => path.startsWith('/src/app'));
    let tree: Tree = withFiles(
      app,
      Object.fromEntries(sources.map((path) => [path, (t: string) => t.replaceAll('\n', '\r\n')])),
    );
    for (const kind of kinds) {
      const name = kind === 'scope' ? 'our' : 'my';
      tree = (await generate(kind, { name, skipTests: true }, tree)).tree;
    }
    const files = Object.entries(filesOf(tree)).filter(([path]) => !app.exists(path));

    expect(files.map(([path]) => path.replace('/src/app/', ''))).toEqual(
      expect.arrayContaining([
        '/src/arch.scss',
        'pages/my/my-page.component.html',
        'pages/my/my.path.ts',
        'my.view-model.ts',
        'my.use-case.ts',
        'our.scope.ts',
        'my.reducer.ts',
      ]),
    );
    expect(tree.readText('/src/app/pages/my/my-page.component.ts')).toContain('acme-my-page');
    expect(files.filter(([, text]) => /(?<!\r)\n/.test(text))).toEqual([]);
  });

  it.each<[string, object, RegExp]>([
    ['page', { name: '404' }, /must start with a letter/],
    ['scope', { name: '../x' }, /is not a name/],
    ['reducer', { path: '../elsewhere' }, /outside the workspace/],
    ['use-case', { feature: 'prodcut' }, /no feature "prodcut". Did you mean "product"/],
    ['page', { route: 'products' }, /The route \/products already exists/],
    ['page', { route: 'a/**' }, /--route: A route is/],
    ['page', { parent: 'nowhere' }, /--parent: There is no route "nowhere"/],
    ['page', { params: 'id:numbr' }, /--params: .* Did you mean "number"/],
    ['page', { params: 'ids:number[]' }, /Only a query param can be a list/],
    ['page', { params: 'id,id' }, /two params called "id"/],
    ['page', { params: 'constructor' }, /cannot name a param/],
    ['page', { route: 'a/:id', params: 'id?:string' }, /in the path, so it cannot be optional/],
    ['reducer', { state: 'count' }, /--state: "count" is not a list of fields/],
    ['reducer', { state: 'a:string,a:number' }, /"a" is given twice/],
    ['reducer', { state: 'a:string } & { b:string' }, /is not a list of fields/],
    ['view-model', { queries: 'DeleteProduct' }, /DeleteProduct is a write.*--commands/],
    ['view-model', { queries: 'ProductRepository' }, /--queries: .* does not extend UseCase/],
    [
      'view-model',
      { commands: 'Missing' },
      /--commands: No file in src exports or imports Missing/,
    ],
    ['scope', { providers: 'ProductRepository' }, /ProductRepository cannot be made/],
    ['scope', { dependencies: 'GetProduct' }, /not made by defineScope/],
  ])('%s refuses %j', async (kind, options, message) => {
    await expect(generate(kind, { name: 'cart', ...options })).rejects.toThrow(message);
  });
});

describe('page', () => {
  it('declares a path that starts with those of its parents, and prints an address', async () => {
    const options = { name: 'history', parent: 'products', params: 'id:number,tags?:string[]' };
    const { read, output } = await generate('page', options);

    expect(read('/src/app/pages/history/history-path.ts').replace(/\s+/g, ' ')).toContain(
      "routePath('products').child('history/:id', { params: { id: 'number' }, query: { tags: { list: 'string' } }, })",
    );
    expect(read(`${product}/product.routes.ts`)).toContain('canMatch: [historyPath.canMatch]');
    expect(output).toContain('http://localhost:4200/products/history/7');
  });

  it('prints the route and its check where the app cannot be edited', async () => {
    const tree = withFiles(shop, { '/src/main.ts': 'start();' });
    const { output, read } = await generate('page', { name: 'order', params: 'id:number' }, tree);

    expect(output).toContain("path: 'order/:id'");
    expect(output).toContain('canMatch: [orderPath.canMatch]');
    expect(read('/src/app/app.routes.ts')).toBe(tree.readText('/src/app/app.routes.ts'));
    await expect(generate('page', { name: 'a', feature: 'product' }, tree)).rejects.toThrow(
      'Pass its path as --parent',
    );
  });
});

describe('view-model', () => {
  it('gives a query an input, and a field without a neutral value none', async () => {
    const options = { name: 'cart', queries: 'GetProduct', state: 'picked:Product,count:number' };
    const text = (await generate('view-model', options)).read('/src/app/cart-view-model.ts');

    expect(text).toContain('product = query(inject(GetProduct), { input: this.productInput })');
    expect(text).toContain('readonly picked: Product | undefined;');
    expect(text).toContain('{ picked: undefined, count: 0 }');
  });
});

describe('a use case in a feature', () => {
  const topicFile = `${product}/domain/product-topic.ts`;
  async function useCase(options: object, tree = shop) {
    const given = { name: 'act', feature: 'product', ...options };
    const { read, output } = await generate('use-case', given, tree);
    return { text: read(`${product}/domain/act.ts`).replace(/\s+/g, ' '), output };
  }

  it.each([
    ['get', 'Read', 'reads(id: string): Topics { return PRODUCT_TOPIC.one(id); }'],
    ['getList', 'Read', 'reads(): Topics { return PRODUCT_TOPIC; }'],
    ['delete', 'Write', 'changes(id: string): Topics { return PRODUCT_TOPIC.deleted(id); }'],
  ])('joins the topic when it calls %s, and says so', async (method, base, declaration) => {
    const { text, output } = await useCase({ inject: `ProductRepository.${method}` });

    expect(text).toContain(`extends ${base}UseCase<`);
    expect(text).toContain(declaration);
    expect(text).toContain("import { PRODUCT_TOPIC } from './product-topic';");
    expect(output).toMatch(/Act (reads|changes) PRODUCT_TOPIC/);
  });

  it('does not guess what a method of your own does', async () => {
    const tree = withFiles(shop, {
      [`${product}/domain/product-repository.ts`]: (text) => text.replace('delete(', 'archive('),
    });
    const { text, output } = await useCase({ inject: 'ProductRepository.archive' }, tree);

    expect(text).toContain('extends UseCase<');
    expect(output).toContain('If it reads or changes PRODUCT_TOPIC');
  });

  it("leaves the topic out of another repository's method", async () => {
    const tree = withFiles(shop, {
      [`${product}/domain/review.ts`]:
        'export abstract class Reviews { abstract get(id: string): Promise<string>; }',
    });

    expect((await useCase({ inject: 'Reviews.get' }, tree)).text).toContain('extends UseCase<');
  });

  it('is a plain one where there is no topic', async () => {
    const tree = withFiles(shop, {});
    tree.delete(topicFile);
    const { text, output } = await useCase({ inject: 'ProductRepository.get' }, tree);

    expect(text).toContain('extends UseCase<');
    expect(text + output).not.toContain('TOPIC');
  });
});

describe.each([
  ['today', async () => (await runSchematic('feature', { name: 'customer' }, await newApp())).tree],
  ['with release 0.1.0', releasedApp],
])('in a feature written %s', (written, app) => {
  const folder = '/src/app/features/customer';

  it.each([
    [
      'use-case',
      { inject: 'CustomerRepository.create' },
      'domain/act',
      'customerDraft, firstCustomer',
    ],
    ['view-model', { queries: 'GetCustomerList' }, 'presentation/act-view-model', 'firstCustomer'],
    ['reducer', { state: 'picked?:Customer' }, 'presentation/act-reducer', 'firstCustomer'],
  ])('the spec of a %s uses the feature’s samples', async (kind, options, file, names) => {
    const { read } = await generate(
      kind,
      { name: 'act', feature: 'customer', ...options },
      await app(),
    );

    expect(read(`${folder}/${file}.spec.ts`)).toContain(
      `import { ${names} } from '../testing/customer-samples';`,
    );
    expect(read(`${folder}/${file}.spec.ts`)).not.toContain("'example'");
    expect(read(`${folder}/${file}.ts`)).not.toContain('samples');
  });

  it('a ViewModel is told to provide only the use cases that the root does not', async () => {
    const options = { name: 'act', feature: 'customer', queries: 'GetCustomerList' };
    const { output } = await generate('view-model', options, await app());

    expect(output.includes('GetCustomerList')).toBe(written !== 'today');
  });

  it('a repository holds a ref as an id, and is provided by the routes', async () => {
    const options = { name: 'visit', feature: 'customer', fields: 'customerId:ref(customer)' };
    const { read } = await generate('repository', options, await app());

    expect(read(`${folder}/domain/visit.ts`)).toContain('customerId: string');
    expect(read(`${folder}/customer.routes.ts`)).toMatch(
      /providers: \[[^\]]*visitRepositoryProvider/,
    );
  });
});

describe('scope', () => {
  it('keeps a ViewModel of its own name, even with --force', async () => {
    const mine = 'export class CartViewModel extends ViewModel {}';
    const tree = withFiles(shop, { '/src/app/cart-view-model.ts': mine });
    const { read } = await generate('scope', { name: 'cart', force: true }, tree);

    expect(read('/src/app/cart-view-model.ts')).toBe(mine);
    expect(read('/src/app/cart-scope.ts')).toContain('[provideViewModel(CartViewModel)]');
  });

  it('provides a ViewModel as one, and a use case as it is', async () => {
    const options = { name: 'cart', providers: 'ProductListViewModel,GetProductList' };
    const { read, created } = await generate('scope', options);

    expect(created).toHaveLength(2);
    expect(read('/src/app/cart-scope.ts')).toContain(
      'providers: [provideViewModel(ProductListViewModel), GetProductList]',
    );
  });
});

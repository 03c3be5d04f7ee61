import { filesOf, newApp, runSchematic, withFiles } from '../../../test/schematic-runner';

const root = '/src/app/features';

async function generate(options: object, appOptions: object = {}, changes = {}) {
  const result = await runSchematic(
    'feature',
    options,
    withFiles(await newApp(appOptions), changes),
  );
  const files = Object.entries(filesOf(result.tree)).filter(([path]) => path.startsWith(root));
  const byPath = Object.fromEntries(
    files.map(([path, text]) => [path.slice(root.length + 1), text]),
  );
  return { ...result, files: byPath, paths: Object.keys(byPath) };
}

const small = { name: 'product', methods: 'getList', skipTests: true };

describe('ng generate feature', () => {
  it('writes the three layers, mounts them, and prints where', async () => {
    const { paths, output, tree, warnings } = await generate({ name: 'product' });

    expect(paths).toEqual(
      expect.arrayContaining([
        'product/product.routes.ts',
        'product/domain/update-product.ts',
        'product/data/in-memory-product-repository.ts',
        'product/presentation/form/product-form-page.spec.ts',
      ]),
    );
    expect(tree.readText('/src/app/app.routes.ts')).toContain(
      "import('./features/product/product.routes')",
    );
    expect(output).toContain('http://localhost:4200/products');
    expect(warnings).toEqual([]);
  });

  it('refuses to overwrite, unless forced', async () => {
    const file = `${root}/product/domain/product.ts`;
    const edited = withFiles((await generate(small)).tree, { [file]: '// Mine' });

    await expect(runSchematic('feature', small, edited)).rejects.toThrow(/already exist.*--force/);
    const { tree } = await runSchematic('feature', { ...small, force: true }, edited);
    expect(tree.readText(file)).toContain('interface Product');
    expect(tree.readText('/src/app/app.routes.ts')).toBe(edited.readText('/src/app/app.routes.ts'));
  });

  it('refuses a route that another feature has', async () => {
    const { tree } = await generate(small);

    await expect(
      runSchematic('feature', { ...small, name: 'ware', route: 'products' }, tree),
    ).rejects.toThrow(/products.*already/s);
  });

  it('adds a layer later without touching those that are there', async () => {
    const file = `${root}/product/domain/product.ts`;
    const domain = await generate({ ...small, layers: 'domain' });
    expect(domain.paths.every((path) => /^product\/(domain\/|feature\.)/.test(path))).toBe(true);
    expect(domain.tree.readText('/src/app/app.routes.ts')).not.toContain('product');

    const edited = withFiles(domain.tree, { [file]: (text) => `// Mine\n${text}` });
    const { tree } = await runSchematic(
      'feature',
      { ...small, layers: 'data,presentation' },
      edited,
    );
    expect(tree.readText(file)).toContain('// Mine');
    expect(tree.readText('/src/app/app.routes.ts')).toContain('products');
  });

  it('adds no form to an update from before the cache, and says what to do', async () => {
    const options = { ...small, methods: 'get,update' };
    const file = `${root}/product/domain/update-product.ts`;
    const { tree } = await generate({ ...options, layers: 'domain' });
    const earlier = withFiles(tree, {
      [file]: (text) => text.replace(/\w*Edit\w*|\bedit\b/g, 'Own'),
    });
    const addPages = (to: typeof tree = earlier) =>
      runSchematic('feature', { ...options, layers: 'presentation' }, to);

    await expect(addPages()).rejects.toThrow(/update-product.ts does not take.*Delete that file/);
    earlier.delete(file);
    expect((await addPages()).tree.readText(file)).toContain('saveEdit(edit');
    expect((await addPages(tree)).warnings).toEqual([]);
  });

  it('offers only what the methods allow, and says what it cannot offer', async () => {
    const { paths, warnings } = await generate({
      ...small,
      methods: 'create,delete',
    });

    expect(paths.join()).not.toMatch(/detail|list|spec|testing/);
    expect(warnings).toEqual([expect.stringContaining('No page offers delete')]);
  });

  it('gives features of one name in different folders different topics', async () => {
    const places = [{}, { name: 'admin/product' }, { path: 'src/app' }];
    const topics: (string | undefined)[] = [];
    for (const place of places) {
      const { tree } = await generate({ ...small, layers: 'domain', ...place });
      topics.push(/= topic\(\s*'(.*?)'/.exec(Object.values(filesOf(tree)).join())?.[1]);
    }

    expect(topics).toEqual(['product', 'admin/product', 'src/app/product']);
  });

  it('has no topic when it has only streams', async () => {
    const { files } = await generate({ ...small, methods: 'watch,watchList' });

    expect(Object.values(files).join()).not.toContain('arch-lib/cache');
  });

  it('leaves the hand-over of reads to the cache, but not that of streams', async () => {
    const withServer = (text: string) => text.replace('"browser":', '"server": "s.ts", $&');
    const { files, paths } = await generate(
      { ...small, methods: 'get,update,watchList' },
      {},
      { '/angular.json': withServer },
    );

    expect(paths.filter((path) => files[path].includes('withTransfer'))).toEqual([
      'product/presentation/list/product-list-view-model.ts',
    ]);
  });

  it('lets a flag override a spec', async () => {
    const spec = JSON.stringify({
      version: 1,
      ...small,
      methods: ['getList'],
      route: 'wares',
      api: '/a',
    });
    const { output, files } = await generate({ spec, api: '/b/' });

    expect(output).toContain('/wares');
    expect(files['product/data/product-api-url.ts']).toContain("'/b'");
  });

  it('writes the spec alone when asked to', async () => {
    const { tree, paths } = await generate({
      name: 'product',
      fields: 'price:number',
      writeSpec: 'p.json',
    });

    expect(paths).toEqual([]);
    expect(tree.readJson('/p.json')).toEqual({
      version: 1,
      name: 'product',
      fields: [{ name: 'price', type: 'number' }],
    });
  });

  it('leaves out the specs that save when no value fits a pattern, and says so', async () => {
    const fields = [{ name: 'code', pattern: '^(?=.*x)(?!.*x)(a*)*b$', minLength: 40 }];
    const { files, warnings } = await generate({ name: 'product', methods: 'create', fields });

    expect(files['product/presentation/form/product-form-page.spec.ts']).not.toContain('creates');
    expect(warnings).toEqual([expect.stringContaining('No valid value was found for "code"')]);
  });

  describe('follows the workspace', () => {
    it('in its prefix and file names', async () => {
      const { files } = await generate(small, {
        prefix: 'acme',
        fileNameStyleGuide: '2016',
      });

      const page = files['product/presentation/list/product-list-page.component.ts'];
      expect(page).toContain("selector: 'acme-product-list-page'");
      expect(page).toContain('class ProductListPageComponent');
      expect(files['product/domain/product.repository.ts']).toBeDefined();
    });

    it('in its strictness about optional properties', async () => {
      const strict = (text: string) =>
        text.replace('"strict": true', '"exactOptionalPropertyTypes": true');
      const { files } = await generate(
        { ...small, fields: 'notes?' },
        {},
        { '/tsconfig.json': strict },
      );

      expect(files['product/domain/product.ts']).toContain('notes?: string | undefined;');
    });

    it('in its line endings and layout, without Prettier', async () => {
      const crlf = (text: string) => text.replaceAll('\n', '\r\n');
      const sources = ['app.ts', 'app.config.ts', 'app.routes.ts', 'app.spec.ts'];
      const { files } = await generate(
        small,
        {},
        {
          ...Object.fromEntries(sources.map((name) => [`/src/app/${name}`, crlf])),
          '/.prettierrc': '{ "semi": false }',
          '/.editorconfig': '[*]\nindent_style = tab\n[*.{js,ts}]\nquote_type = double',
        },
      );

      expect(Object.values(files).join('')).not.toMatch(/[^\r]\n/);
      expect(files['product/domain/product.ts']).toContain('\treadonly id: string\r\n');
      expect(files['product/product.routes.ts']).toContain('from "arch-lib"\r\n');
    });
  });

  describe('names', () => {
    it.each([
      ['OrderItem', 'order-item/domain/order-item.ts', 'OrderItem', 'orderItem'],
      ['order item', 'order-item/domain/order-item.ts', 'OrderItem', 'orderItem'],
      ['admin/user', 'admin/user/domain/user.ts', 'User', 'user'],
      ['task-123', 'task-123/domain/task-123.ts', 'Task123', 'task123'],
      ['café', 'cafe/domain/cafe.ts', 'Cafe', 'cafe'],
      ['class', 'class/domain/class.ts', 'Class', 'classItem'],
      ['event', 'event/domain/event.ts', 'EventEntity', 'eventItem'],
      ['result', 'result/domain/result.ts', 'ResultEntity', 'resultItem'],
    ])('spells %j without a clash', async (name, path, type, variable) => {
      const { files } = await generate({ name, layers: 'domain', methods: 'update' });

      expect(files[path]).toContain(`interface ${type} {`);
      expect(files[path.replace('.ts', '-repository.ts')]).toContain(
        `update(${variable}: ${type},`,
      );
    });

    it.each([
      ['person', '/people'],
      ['news', '/news'],
      ['admin/user', '/admin/users'],
    ])('mounts %j at %s', async (name, url) => {
      expect((await generate({ ...small, name })).output).toMatch(new RegExp(`4200${url}$`, 'm'));
    });
  });

  it.each([
    [{ name: '404' }, 'must start with a letter'],
    [{ name: '../x' }, 'may not be empty, "." or ".."'],
    [{ name: '' }, 'The name is empty.'],
    [{ name: 'a`b' }, 'holds "`"'],
    [{}, 'name: A value is required.'],
    [{ name: 'a', methods: 'get,lst' }, '--methods: "lst" is not valid.'],
    [
      { name: 'a', fields: 'price:numbr' },
      '--fields: "price:numbr" has an unknown type. Did you mean "number"?',
    ],
    [{ name: 'a', route: "a'/**" }, '--route: A route is one or more plain segments'],
    [{ name: 'a', writeSpec: '../a.json' }, 'is outside the workspace'],
    [{ name: 'a', openapi: 'a.yaml', fields: 'a' }, '--fields cannot be combined with --openapi'],
    [{ spec: 'absent.json' }, 'absent.json: There is no such file.'],
  ])('refuses %j with the cause', async (options, message) => {
    await expect(generate(options)).rejects.toThrow(message);
  });
});

describe('ng generate repository', () => {
  const options = { name: 'review', methods: 'get', skipTests: true };

  it('says how to provide one that stands alone', async () => {
    const { tree, output } = await runSchematic('repository', options, await newApp());

    expect(tree.readText(`${root}/review/review-repository.provider.ts`)).toContain(
      'InMemoryReviewRepository',
    );
    expect(output).toContain('add reviewRepositoryProvider');
  });

  it.each([
    { feature: 'product' },
    { name: 'ReviewRepository', path: 'src/app/features/product/data' },
  ])("joins a feature's providers with %j", async (place) => {
    const { tree } = await runSchematic(
      'repository',
      { ...options, ...place },
      (await generate(small)).tree,
    );

    expect(tree.readText(`${root}/product/product.routes.ts`)).toMatch(
      'providers: [reviewRepositoryProvider]',
    );
  });

  it('refuses a feature that is not there', async () => {
    await expect(
      runSchematic('repository', { ...options, feature: 'nope' }, await newApp()),
    ).rejects.toThrow('--feature: There is no');
  });
});

import { addRouteProvider, openProject } from '..';
import { changedFiles, mount } from '../../../test/mount';
import { newApp, runRule, withFiles } from '../../../test/schematic-runner';
import { visit } from '../../../test/visit';
import {
  type Files,
  routesFile,
  withConfig,
  withMain,
  withRoutes,
} from '../../../test/workspaces/workspace-case';

const appWith = async (files: Files, options = {}) => withFiles(await newApp(options), files);
const routesPath = 'src/app/app.routes.ts';
const load = "loadChildren: () => import('./features/product.routes'),";

describe('the new route’s text', () => {
  it.each([
    ['an empty list', '[]', `[\n  {\n    path: 'products',\n    ${load}\n  },\n]`],
    [
      'a list of comments',
      '[\n  // None yet\n]',
      `[\n  // None yet\n  {\n    path: 'products',\n    ${load}\n  },\n]`,
    ],
    [
      'tabs and no trailing comma',
      "[\n\t{ path: 'a' } // A\n]",
      `[\n\t{ path: 'a' }, // A\n\t{\n\t\tpath: 'products',\n\t\t${load}\n\t}\n]`,
    ],
    [
      'comments around the place',
      "[\n    { path: 'a' }, // A\n    // Last\n    { path: '**' },\n]",
      `[\n    { path: 'a' }, // A\n    {\n        path: 'products',\n        ${load}\n    },\n    // Last\n    { path: '**' },\n]`,
    ],
  ])('fits %s', async (_, before, after) => {
    const { tree } = await mount(
      await appWith({ [routesPath]: `export const routes = ${before};` }),
    );
    expect(tree.readText(routesPath)).toBe(`export const routes = ${after};`);
  });

  it('keeps quotes in a path as text', async () => {
    const { tree } = await mount(await newApp(), { route: 'it\'s"\\' });
    expect(tree.readText(routesPath)).toContain(String.raw`path: 'it\'s"\\',`);
  });

  it.each<[string, (text: string) => Buffer]>([
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['big-endian UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['a legacy code page', (text) => Buffer.from(text, 'latin1')],
  ])('leaves a file in %s in that encoding', async (_, encode) => {
    const text = '// Café\nexport const routes = [];';
    const plain = await mount(await appWith({ [routesPath]: text }));
    const { tree } = await mount(withFiles(await newApp(), { [routesPath]: encode(text) }));
    expect(tree.read(routesPath)).toEqual(encode(plain.tree.readText(routesPath)));
  });
});

describe('a route that cannot be added safely', () => {
  const swapped = (text: string) =>
    text.replace(
      '"production": {',
      `$& "fileReplacements": [{ "replace": "${routesPath}", "with": "x.ts" }],`,
    );

  it.each<[string, Files, string?]>([
    ['routes from a package', { [routesPath]: "export { routes } from '@acme/routes';" }],
    ['routes that are filtered', withRoutes('[].filter(Boolean)')],
    [
      'routes that are reassigned',
      { [routesPath]: "export let routes = [];\nroutes = [{ path: '**' }];" },
    ],
    [
      'routes that refer to themselves',
      { [routesPath]: 'const a = routes;\nexport const routes = a;' },
    ],
    ['a file that re-exports itself', { [routesPath]: "export * from './app.routes';" }],
    ['a syntax error', { [routesPath]: "export const routes = [{ path: 'a' }" }],
    ['routes that one build swaps', { 'angular.json': swapped }],
    [
      'a router that a package provides',
      withConfig(
        "import { provideShell } from '@acme/shell';\nexport const appConfig = { providers: [provideShell(routes)] };",
      ),
    ],
    [
      'a config from a package',
      withMain("import { config } from '@acme/shell';\nbootstrapApplication(App, config);"),
    ],
    [
      'two ways to start',
      withMain('location.port ? bootstrapApplication(App, {}) : bootstrapApplication(App, {});'),
    ],
    ['no start', { 'src/main.ts': "import { start } from '@acme/shell';\nstart();" }],
    [
      'a parent whose children come from a package',
      withRoutes("[{ path: 'admin', loadChildren: () => import('@acme/admin') }]"),
      'admin',
    ],
  ])('is printed, and no route file changes, given %s', async (...[, files, parent]) => {
    const before = await appWith(files);
    const { tree, url, warnings } = await mount(before, { parent });
    expect(url).toBeUndefined();
    expect(warnings[0]).toMatch(
      /path: 'products',\n +loadChildren: \(\) => import\('.*\/features\/product.routes'\),/,
    );
    expect(changedFiles(before, tree).filter((path) => !path.endsWith('app.config.ts'))).toEqual(
      [],
    );
    expect(
      tree.readText('src/app/app.config.ts').match(/provideRouter\(/g)?.length ?? 0,
    ).toBeLessThan(2);
  });

  it.each<[string, Files]>([
    ['syntax error near src/main.ts:1', { 'src/main.ts': (text) => `Some words\n${text}` }],
    [`syntax error near ${routesPath}:2`, { [routesPath]: '\nexport const routes = [{ a b }];' }],
    [`${routesPath} is swapped by "fileReplacements"`, { 'angular.json': swapped }],
  ])('comes with the cause: %s', async (cause, files) => {
    expect((await mount(await appWith(files))).warnings[0]).toContain(cause);
  });
});

describe('a route that exists', () => {
  it.each([
    ["[{ path: 'products', component: Home }]"],
    ["[{ path: '', children: [{ path: 'products', component: Home }] }]"],
    ["[{ path: '', loadChildren: () => import('./lazy') }]"],
  ])('is refused in %s', async (list) => {
    const lazy = routesFile("export default [{ path: 'products', component: Home }];");
    await expect(
      mount(await appWith({ ...withRoutes(list), 'src/app/lazy.ts': lazy })),
    ).rejects.toThrow(/The route \/products already exists \(src\/app\/.*\.ts:\d+\)/);
  });

  it('is refused whatever its parameter is called', async () => {
    const { tree } = await mount(await newApp());
    await expect(mount(tree, { route: 'products/:code', path: 'src/app/other' })).rejects.toThrow(
      'already exists',
    );
  });

  it('is mentioned when it lies under the new one', async () => {
    const { warnings } = await mount(
      await appWith(withRoutes("[{ path: 'products/sale', component: Home }]")),
    );
    expect(warnings).toEqual([
      expect.stringContaining('/products/sale at src/app/app.routes.ts:4'),
    ]);
  });

  it('stays reachable when the new one is a parameter beside it', async () => {
    const app = await appWith({
      ...withRoutes("[{ path: 'orders', loadChildren: () => import('./lazy') }]"),
      'src/app/lazy.ts': routesFile("export default [{ path: 'new', component: Home }];"),
    });
    const { tree } = await mount(app, { route: 'orders/:id' });
    expect(await visit(tree, ['/orders/new', '/orders/7'])).toEqual([
      expect.stringContaining('Home page'),
      expect.stringContaining('Product list'),
    ]);
  });
});

describe('--parent', () => {
  const layouts = withRoutes(`[
    { path: 'home', component: Home },
    { path: 'admin', children: [] },
    { path: '', component: Bare, children: [{ path: ':slug', component: Home }] },
    { path: '', component: Layout, children: [] },
  ]`);

  it.each([
    ['admn', 'There is no route "admn". Did you mean "admin"?'],
    ['home', 'The route "home" has no children and no <router-outlet>'],
    [
      '/',
      'Name the component of one: Bare (src/app/app.routes.ts:7), Layout (src/app/app.routes.ts:8).',
    ],
  ])('%j is refused', async (parent, message) => {
    await expect(mount(await appWith(layouts), { parent })).rejects.toThrow(message);
  });

  it('warns of a route before the parent that takes the new URL', async () => {
    const { warnings } = await mount(await appWith(layouts), { parent: 'Layout' });
    expect(warnings).toEqual([expect.stringContaining('app.routes.ts:7 matches /products first')]);
  });
});

it('gives the address that ng serve uses', async () => {
  const app = await appWith({
    'angular.json': (text) =>
      text
        .replace('"browser":', '"baseHref": "/shop/", $&')
        .replace(':dev-server",', '$& "options": { "port": 4300, "ssl": true },'),
  });
  expect((await mount(app)).url).toBe('https://localhost:4300/shop/products');
});

it('adds no second outlet where a package’s layout may hold one', async () => {
  const before = await appWith({
    ...withRoutes("[{ path: 'a' }]"),
    'src/app/pages.ts': '',
    'src/app/app.html': '<acme-shell />',
  });
  const { tree, output } = await mount(before);
  expect(tree.readText('src/app/app.html')).toBe('<acme-shell />');
  expect(output).toContain('<router-outlet />');
});

describe('a provider for a route', () => {
  const add = async (routes: string, beside?: string) => {
    const { tree, output } = await runRule(
      (tree, context) => {
        const provider = { name: 'Archive', file: '/src/app/domain/archive.ts', beside };
        addRouteProvider(openProject(tree, context, {}), `/${routesPath}`, provider);
        addRouteProvider(openProject(tree, context, {}), `/${routesPath}`, provider);
      },
      await appWith({ [routesPath]: `export default ${routes};` }),
    );
    return { text: tree.readText(routesPath), output };
  };
  const nested = '[{ providers: [A], children: [{ providers: [{ provide: B }] }] }]';

  it('joins the outermost providers, once', async () => {
    expect((await add(nested)).text).toBe(
      `import { Archive } from './domain/archive';\n\nexport default ${nested.replace('[A', '$&, Archive')};`,
    );
  });

  it('joins the providers that hold what it needs', async () => {
    expect((await add(nested, 'B')).text).toContain('[{ provide: B }, Archive]');
  });

  it('is printed when no route has providers', async () => {
    expect(await add('[]')).toEqual({
      text: 'export default [];',
      output: expect.stringContaining('providers: [Archive],'),
    });
  });
});

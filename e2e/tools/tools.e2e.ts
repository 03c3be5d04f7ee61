import { cpSync, readdirSync, rmSync, statSync, symlinkSync } from 'node:fs';
import {
  type App,
  createBareApp,
  tarball,
  expect,
  scratchFolder,
  serveApp,
  test,
} from '../support';
import { connect } from './mcp-client';

test.describe.configure({ mode: 'serial' });

let app: App;
let pristine: string;

test.beforeAll(async () => {
  app = await createBareApp();
  await app.ng(['add', tarball(), '--skip-confirmation']);
  pristine = scratchFolder('sources');
  cpSync(app.path('src'), pristine, { recursive: true });
});

function reset() {
  rmSync(app.path('src'), { recursive: true });
  cpSync(pristine, app.path('src'), { recursive: true });
}

test.beforeEach(reset);

function sources() {
  const paths = readdirSync(app.path('src'), { recursive: true, encoding: 'utf8' })
    .map((path) => `src/${path}`)
    .filter((path) => statSync(app.path(path)).isFile());
  return Object.fromEntries(paths.map((path) => [path, app.read(path)]));
}

test('npx arch-lib generate gives the same files as ng generate', async () => {
  const args = ['generate', 'feature', 'product', '--api', '/api/products'];
  await app.ng(args);
  const byNg = sources();
  reset();

  await app.run('npx', ['--no', 'arch-lib', ...args]);

  expect(Object.keys(byNg)).toContain('src/app/features/product/product.routes.ts');
  expect(sources()).toEqual(byNg);
});

test('a script gets an exit code and JSON for a spec on standard input', async () => {
  const input = 'version: 1\nname: product\nmethods: [craete]';
  const args = ['generate', 'feature', '--spec', '-', '--format', 'json'];

  const { status, stdout, stderr } = await app.run('arch-lib', args, { input, mayFail: true });

  expect([status, stderr]).toEqual([1, '']);
  expect(JSON.parse(stdout).error.problems).toEqual([
    { path: 'methods[0]', message: expect.stringContaining('Did you mean "create"?') },
  ]);
});

test('ng generate writes nothing through a link that leaves the workspace', async () => {
  const outside = scratchFolder('outside');
  symlinkSync(outside, app.path('src/app/pages'));
  const before = sources();

  const { status, output } = await app.ng('generate page about', { mayFail: true });

  expect(output).toContain('src/app/pages leads outside the workspace');
  expect(status).toBe(1);
  expect(readdirSync(outside)).toEqual([]);
  expect(sources()).toEqual(before);
});

test("the SDK's client drives the MCP server, and what it generates runs", async ({ page }) => {
  const { client, call, errors } = await connect(app);
  const generate = (schematic: string, options: object) => call('generate', { schematic, options });
  const failure = (code: string, text: string) => ({
    isError: true,
    structuredContent: { ok: false, error: { code, message: expect.stringContaining(text) } },
  });
  const spec = { version: 1, name: 'product', fields: 'name:string' };
  const before = sources();

  try {
    await test.step('lists, describes, validates and previews', async () => {
      const { tools } = await client.listTools();
      expect(tools.map(({ name }) => name)).toEqual(['generate', 'schema', 'validate']);
      expect(await call('schema', { schematic: 'page' })).toMatchObject({
        structuredContent: { schema: { required: ['name'] } },
      });
      expect(await call('validate', { spec })).toMatchObject({ structuredContent: { ok: true } });
      const preview = await call('generate', { schematic: 'feature', spec, dryRun: true });
      expect(JSON.stringify(preview.content)).toContain('export interface Product');
    });

    await test.step('answers bad requests, and writes nothing', async () => {
      expect(await generate('faeture', {})).toMatchObject(failure('invalid', 'mean "feature"'));
      expect(await generate('page', { name: 7 })).toMatchObject(failure('invalid', 'string'));
      expect(await generate('page', { name: 'a', rout: 'b' })).toMatchObject(
        failure('invalid', 'mean "route"'),
      );
      expect(await generate('page', { name: 'a', path: '../b' })).toMatchObject(
        failure('refused', 'outside the workspace'),
      );
      expect(await call('validate', {})).toMatchObject(failure('invalid', 'either'));
      expect(await call('validate', { spec: { ...spec, idType: 'text' } })).toMatchObject(
        failure('invalid', 'idType'),
      );
      await expect(call('generat', {})).rejects.toThrow('Did you mean "generate"?');
      expect(sources()).toEqual(before);
    });

    await test.step('takes calls that overlap in turn', async () => {
      const background = { kind: 'background', input: 'string', output: 'string' };
      const results = await Promise.all([
        call('generate', { schematic: 'feature', spec }),
        generate('page', { name: 'order', route: 'orders', params: 'id:number,tags?:string[]' }),
        generate('page', { name: 'report', feature: 'product' }),
        generate('use-case', { name: 'locate', feature: 'product', ...background }),
      ]);
      expect(results.filter(({ isError }) => isError)).toEqual([]);
    });
    expect(errors).toEqual([]);
  } finally {
    await client.close();
  }

  // What a user does next: the work's logic, a query for it, and a redirect for unknown URLs.
  const feature = 'src/app/features/product';
  app.write({
    [`${feature}/domain/locate.work.ts`]: (text) =>
      text.replace(
        'return input',
        "return input + (typeof window === 'object' ? 'page' : 'worker')",
      ),
    [`${feature}/presentation/report/report-view-model.ts`]: (text) =>
      `import { inject } from '@angular/core';
      import { query } from 'arch-lib';
      import { Locate } from '../../domain/locate';
      ${text.replace(/}\s*$/, "place = query(inject(Locate), { input: () => 'In a ' }); }")}`,
    [`${feature}/presentation/report/report-page.html`]: (text) =>
      `${text}<output>{{ vm.place.value() }}</output>`,
    'src/app/app.routes.ts': (text) =>
      text.replace('component: ArchNotFound', "redirectTo: 'products'"),
  });
  const server = await serveApp(await app.build('--configuration', 'development'));
  try {
    await page.goto(`${server.url}/orders/7?tags=a&tags=b`);
    await expect(page.getByRole('definition')).toHaveText(['7', 'a, b']);
    await page.goto(`${server.url}/orders/seven`);
    await expect(page.getByRole('heading', { name: 'Products' })).toBeVisible();
    await page.goto(`${server.url}/products/report`);
    await expect(page.locator('output')).toHaveText('In a worker');
  } finally {
    await server.stop();
  }
});

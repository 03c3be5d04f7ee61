import type { Tree } from '@angular-devkit/schematics';
import { changedFiles } from '../../../test/mount';
import { newApp, withFiles } from '../../../test/schematic-runner';
import { commandIn, typed } from '../../../test/typed';

const target = 'http://localhost:3000';
const run = (flags: string, tree: Tree) =>
  typed(`ng generate feature product --layers data --skip-tests ${flags}`, tree);
const appWith = async (file: string, text: string) =>
  withFiles(await newApp(), {
    'angular.json': (json) =>
      json.replace(':dev-server",', `$& "options": { "proxyConfig": "${file}" },`),
    [file]: text,
  });

const notesOf = ({ output }: { output: string }) => output.match(/^.*has no proxy.*/gm) ?? [];

describe('a relative --api', () => {
  it.each(['feature product', 'repository review'])(
    'of %s is noted, with a command that adds the proxy',
    async (what) => {
      const first = await typed(`ng generate ${what} --api /api/things`, await newApp());
      const second = await typed(commandIn(notesOf(first)[0]!), first.tree);
      const { tree } = second;
      expect(notesOf(second)).toEqual([]);
      expect(changedFiles(first.tree, tree)).toEqual(['/angular.json']);
      expect(tree.readJson('proxy.conf.json')).toEqual({
        '/api/**': { target, changeOrigin: true },
      });
      expect(tree.readJson('angular.json')).toHaveProperty(
        'projects.shop.architect.serve.options',
        { proxyConfig: 'proxy.conf.json' },
      );
    },
  );

  it.each([
    ['p.json', '{ "/api": {} }', false],
    ['p.json', '{ "/api/**": {} } // Ours', false],
    ['p.json', '{ "^/(api|auth)/.*": {} }', false],
    ['p.json', '[{ "context": ["/auth", "/api/"] }]', false],
    ['p.cjs', "const config = { '/api': {} };\nmodule.exports = config;", false],
    ['p.mjs', 'export default makeConfig();', false],
    ['p.json', '{ "/auth/**": {} }', true],
    ['p.json', '{ "/api/*": {} }', true],
    ['p.mjs', "export default [{ context: ['/auth'] }];", true],
  ])('with %s as %s is noted: %s', async (file, text, isNoted) => {
    expect(notesOf(await run('--api /api/products', await appWith(file, text)))).toHaveLength(
      Number(isNoted),
    );
  });

  it('is served by a proxy that only a script names, which --proxy then extends', async () => {
    const app = withFiles(await newApp(), {
      'package.json': (text) => text.replace('ng serve', '$& --proxy-config dev/proxy.json'),
      'dev/proxy.json': '{ "/api": {} }',
    });
    expect(notesOf(await run('--api /api/products', app))).toEqual([]);
    const { tree } = await run(`--api /v2/products --proxy ${target}`, app);
    expect(Object.keys(tree.readJson('dev/proxy.json')!)).toEqual(['/api', '/v2/**']);
  });

  it('is told from a whole URL', async () => {
    expect(notesOf(await run('--api https://example.com/products', await newApp()))).toEqual([]);
  });

  it('that shares its path with the pages gets no proxy, which would take them too', async () => {
    const command = 'ng generate feature product --api /products';
    expect(notesOf(await typed(command, await newApp()))).toEqual([
      expect.stringMatching(/share the path \/products.*whole URL\.$/),
    ]);
    await expect(typed(`${command} --proxy ${target}`, await newApp())).rejects.toThrow(
      'share the path',
    );
  });
});

describe('--proxy', () => {
  const entry = `"target": "${target}",\n    "changeOrigin": true\n  }`;

  it.each([
    [
      'after others, and their comments',
      'p.json',
      '{\n  "/auth": {} // Ours\n}',
      `{\n  "/auth": {}, // Ours\n  "/api/**": {\n    ${entry}\n}`,
    ],
    [
      'before a wider one with another target',
      'p.json',
      '{\n  "/api": {}\n}',
      `{\n  "/api/products": {\n    ${entry},\n  "/api": {}\n}`,
    ],
    [
      'nowhere if it is there',
      'p.json',
      `{ "/api": { "target": "${target}/" } }`,
      `{ "/api": { "target": "${target}/" } }`,
    ],
    [
      'in place of its own',
      'p.json',
      '{ "/api/products": { "target": "http://old" } }',
      `{ "/api/products": { "target": "${target}" } }`,
    ],
    [
      'in a script’s list',
      'p.js',
      "module.exports = [\n  { context: ['/auth'] },\n];",
      `module.exports = [\n  { context: ['/auth'] },\n  {\n    context: ['/api/**'],\n    target: '${target}',\n    changeOrigin: true\n  },\n];`,
    ],
  ])('puts the entry %s', async (_, file, before, after) => {
    const app = await appWith(file, before);
    const { tree } = await run(`--api /api/products --proxy ${target}`, app);
    expect(tree.readText(file)).toBe(after);
    expect(tree.readText('angular.json')).toBe(app.readText('angular.json'));
  });

  it('takes the URL from a feature that exists', async () => {
    const { tree } = await run(
      `--proxy ${target}`,
      (await run('--api /v1/things', await newApp())).tree,
    );
    expect(Object.keys(tree.readJson('proxy.conf.json')!)).toEqual(['/v1/**']);
  });

  it('prints the entry for a script that cannot be read', async () => {
    const { warnings } = await run(
      `--api /api/products --proxy ${target}`,
      await appWith('p.mjs', 'export default make();'),
    );
    expect(warnings).toEqual([expect.stringMatching(/p.mjs cannot be edited[^]*"\/api\/\*\*"/)]);
  });

  it.each([
    [`--proxy ${target}`, '{}', 'for an --api with a relative URL'],
    [`--api http://x/a --proxy ${target}`, '{}', 'for an --api with a relative URL'],
    ['--api /api/a --proxy localhost:3000', '{}', "must be a server's address"],
    [`--api /api/a --proxy ${target}`, '{\n"/a": }', 'p.json:2 is not valid JSON'],
  ])('refuses %s with %j', async (flags, text, message) => {
    await expect(run(flags, await appWith('p.json', text))).rejects.toThrow(message);
  });
});

import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { archLib, contentsOf, useWorkspace, write } from '../../test/command';
import { schematicNames } from '../runner/generators';

const place = useWorkspace();
const everything = () => contentsOf(dirname(place.root));
const read = (path: string) => fs.readFileSync(path, 'utf8');
const spec = { version: 1, name: 'product', methods: ['getList'], layers: ['domain'] };

afterEach(() => jest.restoreAllMocks());

describe('arch-lib generate', () => {
  it('offers every schematic but those that set an app up', () => {
    const folders = fs.readdirSync(join(__dirname, '../schematics'));

    expect([...schematicNames, 'init', 'ng-add'].sort()).toEqual(folders.sort());
  });

  it('writes what a dry run showed', async () => {
    const before = everything();
    const planned = (await archLib('generate page about --dry-run --format json')).json();
    expect(everything()).toEqual(before);

    const { status, stdout } = await archLib('g page about');

    expect(status).toBe(0);
    expect(stdout).toMatch(/^UPDATE src\/main.ts \(\d+ bytes\)$/m);
    expect(planned).toMatchObject({ ok: true, dryRun: true, files: { length: 9 } });
    for (const { path, content } of planned.files) expect(read(path)).toBe(content);
    expect(Object.keys(everything()).filter((path) => path.includes('.arch-lib'))).toEqual([]);
  });

  it.each([
    ['feature product --methods getList --layers=domain', ''],
    ['feature --spec spec.json', ''],
    ['feature --spec -', 'version: 1\nname: product\nmethods: [getList]\nlayers: [domain]'],
    [
      '--options - feature product',
      '{ "name": "other", "methods": "getList", "layers": ["domain"], }',
    ],
  ])('takes options from %s', async (line, input) => {
    write({ 'spec.json': Buffer.from(`\uFEFF${JSON.stringify(spec)}`, 'utf16le') });
    const { files } = (await archLib(`generate ${line} --format=json`, { input })).json();

    expect(files.map(({ path }: { path: string }) => path).sort()).toEqual(
      [
        ...['get-product-list', 'product-repository', 'product-topic', 'product'].map(
          (name) => `domain/${name}.ts`,
        ),
        'feature.applied.json',
        'feature.base',
        'feature.json',
      ].map((path) => `src/app/features/product/${path}`),
    );
  });

  it.each([
    ['', false],
    ['--no-skip-tests', true],
    ['--skip-tests false', true],
    ['--skip-tests=false', true],
  ])(
    "takes angular.json's defaults and the working directory, with '%s'",
    async (flag, hasSpec) => {
      const schematics = { 'arch-lib:reducer': { skipTests: true } };
      write({
        'angular.json': JSON.stringify({ ...JSON.parse(read('angular.json')), schematics }),
        'src/app/core/.keep': '',
      });
      process.chdir('src/app/core');

      await archLib(`generate reducer ${flag} cart`);

      expect(fs.existsSync('cart-reducer.ts')).toBe(true);
      expect(fs.existsSync('cart-reducer.spec.ts')).toBe(hasSpec);
    },
  );

  it('asks for what is missing, but only in a terminal', async () => {
    const input = 'count\nsync\n';
    expect((await archLib('generate use-case', { input })).status).toBe(1);

    const { stdout } = await archLib('generate use-case', { input, isTTY: true });

    expect(stdout).toContain('What is the use case called?');
    expect(read('src/app/count.ts')).toContain('extends SyncUseCase');
  });

  it('overwrites only with --force', async () => {
    write({ 'src/app/cart-reducer.ts': 'mine' });

    expect((await archLib('generate reducer cart')).status).toBe(3);
    expect(read('src/app/cart-reducer.ts')).toBe('mine');
    expect((await archLib('generate reducer cart --force')).status).toBe(0);
    expect(read('src/app/cart-reducer.ts')).toContain('cartReducer');
  });

  it.each([
    ['generate', 2, 'usage', /Name a schematic/],
    ['generat page', 2, 'usage', /Did you mean "generate"/],
    ['generate pgae x', 2, 'usage', /Did you mean "page"/],
    ['generate page x --rout y', 2, 'usage', /Did you mean "--route"/],
    ['generate page x --route', 2, 'usage', /--route needs a value/],
    ['generate page order history', 2, 'usage', /one name too many/],
    ['generate page x --force=maybe', 2, 'usage', /takes true or false/],
    ['generate use-case x --kind steam', 1, 'invalid', /--kind: .*Did you mean "stream"/],
    ['generate page ../x', 1, 'invalid', /is not a name/],
    ['generate feature --spec missing.json', 1, 'invalid', /no such file/],
    ['generate page --options -', 1, 'invalid', /standard input: It is empty/],
    ['generate page x --path ../outside', 3, 'refused', /outside the workspace/],
    ['generate page x --project nope', 3, 'refused', /no project "nope"/],
    ['generate feature x --write-spec ../outside/x.json', 3, 'refused', /outside the workspace/],
    ['validate', 2, 'usage', /Name the spec/],
    ['schema a b', 2, 'usage', /one argument too many/],
  ])('fails for "%s" with code %i', async (line, status, code, message) => {
    const before = everything();

    const asText = await archLib(line);
    const asJson = await archLib(`${line} --format json`);

    expect(asText).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
    expect(asJson).toMatchObject({ status, stderr: '' });
    expect(asJson.json()).toMatchObject({
      ok: false,
      error: { code, message: asText.stderr.trim() },
    });
    expect(everything()).toEqual(before);
  });

  it('refuses to run outside a workspace', async () => {
    process.chdir(place.outside);

    expect(await archLib('generate page x')).toMatchObject({
      status: 3,
      stderr: expect.stringContaining('No angular.json'),
    });
  });
});

describe('writing', () => {
  it.each([
    ['a folder', 'src/app/pages', '.', /leads outside the workspace/],
    ['a file to edit', 'src/main.ts', 'main.ts', /leads outside the workspace/],
    ['a new file', 'src/app/pages/about/about-path.ts', 'missing.ts', /a link to nowhere/],
  ])('does not follow a link from %s out of the workspace', async (_, link, target, message) => {
    fs.copyFileSync('src/main.ts', join(place.outside, 'main.ts'));
    fs.mkdirSync(dirname(link), { recursive: true });
    fs.rmSync(link, { force: true });
    fs.symlinkSync(join(place.outside, target), link);
    const before = everything();

    const { status, stderr } = await archLib('generate page about --force');

    expect(stderr).toMatch(message);
    expect(status).toBe(3);
    expect(everything()).toEqual(before);
  });

  it('follows a link within the workspace, and keeps it and the mode of its file', async () => {
    fs.renameSync('src/main.ts', 'src/real.ts');
    fs.chmodSync('src/real.ts', 0o640);
    fs.symlinkSync('real.ts', 'src/main.ts');

    await archLib('generate page about');

    expect(fs.lstatSync('src/main.ts').isSymbolicLink()).toBe(true);
    expect(read('src/real.ts')).toContain('about-page.routes');
    expect(fs.statSync('src/real.ts').mode & 0o777).toBe(0o640);
  });

  it.each([
    ['writeFileSync', 3],
    ['renameSync', 3],
    ['renameSync', 8],
  ] as const)('puts everything back when %s fails at call %i', async (method, failing) => {
    const before = everything();
    const real = fs[method] as (...args: unknown[]) => void;
    let calls = 0;
    jest.spyOn(fs, method).mockImplementation((...args: unknown[]) => {
      if (++calls === failing) throw Object.assign(new Error('full'), { code: 'ENOSPC' });
      real(...args);
    });

    const { status, stderr } = await archLib('generate page about');

    expect(stderr).toMatch(/could not be written \(ENOSPC\). Nothing was changed/);
    expect(status).toBe(4);
    expect(everything()).toEqual(before);
  });
});

describe('the other commands', () => {
  it('validate accepts a spec, and names the place and the nearest value in a wrong one', async () => {
    write({ 'spec.yaml': 'version: 1\nname: product\nmethods: [get, craete]' });

    const good = await archLib('validate - --format json', { input: JSON.stringify(spec) });
    const bad = await archLib('validate spec.yaml --format json');

    expect(good.json()).toEqual({ ok: true, spec });
    expect(bad.status).toBe(1);
    expect(bad.json().error).toMatchObject({
      message: expect.stringContaining('spec.yaml:3:16'),
      problems: [{ path: 'methods[1]', message: expect.stringContaining('"create"') }],
    });
  });

  it('validate refuses input past the limit', async () => {
    const { status, stderr } = await archLib('validate -', { input: ' '.repeat(2 ** 20 + 1) });

    expect([status, stderr]).toEqual([1, expect.stringContaining('limit of 1 MB')]);
  });

  it("schema describes a spec, or a schematic's options", async () => {
    expect((await archLib('schema')).json().required).toEqual(['version', 'name']);
    expect((await archLib('schema use-case')).json().properties.kind.enum).toContain('stream');
  });

  it.each([
    ['--help', /validate <file>.*view-model/s],
    ['mcp -h', /--workspace <folder>/],
    ['generate use-case --help', /async, sync, stream, background.*--dry-run/s],
  ])('%s explains', async (line, text) => {
    expect(await archLib(line)).toMatchObject({ status: 0, stdout: expect.stringMatching(text) });
  });
});

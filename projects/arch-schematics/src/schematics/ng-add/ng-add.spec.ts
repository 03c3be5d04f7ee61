import { parse } from 'jsonc-parser';
import { changedFiles } from '../../../test/mount';
import { newApp, runAngular, runSchematic, withFiles } from '../../../test/schematic-runner';
import type { Files } from '../../../test/workspaces/workspace-case';
import { supported } from './versions';

const ngAdd = async (files: Files = {}, options = {}, appOptions = {}) =>
  runSchematic('ng-add', options, withFiles(await newApp(appOptions), files));

describe('the shell', () => {
  it('replaces the untouched welcome page, and keeps the greeting that the app’s spec looks for', async () => {
    const { tree, warnings } = await ngAdd();
    const html = tree.readText('src/app/app.html');
    expect(html).not.toContain('Congratulations');
    expect(html).toMatch(
      /<h1[^>]*>Hello, {{ title\(\) }}<\/h1>[^]*<nav [^]*<router-outlet \/>[^]*<arch-status \/>\n$/,
    );
    expect(tree.readText('src/app/app.ts')).toContain('imports: [RouterOutlet, ArchStatus]');
    expect(warnings).toEqual([]);
  });

  it('recognises the welcome page after reformatting, and keeps its line endings', async () => {
    const { tree } = await ngAdd({ 'src/app/app.html': (html) => html.replace(/\n */g, '\r\n\t') });
    expect(tree.readText('src/app/app.html')).not.toMatch(/Congratulations|[^\r]\n/);
  });

  it('has no outlet in an app without a router', async () => {
    const { tree } = await ngAdd({}, {}, { routing: false });
    expect(tree.readText('src/app/app.html')).not.toMatch(/Congratulations|router-outlet/);
  });

  it.each<[string, (html: string) => string, object]>([
    ['a changed text', (html) => html.replace('Congratulations!', 'Welcome!'), {}],
    ['a changed style', (html) => html.replace('--bright-blue:', '--brand:'), {}],
    ['an added element', (html) => `${html}<footer></footer>\n`, {}],
    ['the answer no', (html) => html, { replaceWelcome: false }],
  ])('keeps the welcome page given %s', async (_, change, options) => {
    const before = change((await newApp()).readText('src/app/app.html'));
    const { tree } = await ngAdd({ 'src/app/app.html': before }, options);
    expect(tree.readText('src/app/app.html')).toBe(before.replace(/\s*$/, '\n<arch-status />$&'));
  });

  it('leaves a status element where the app has put it', async () => {
    const { tree } = await ngAdd({
      'src/app/layout/layout.html': '<arch-status [labels]="labels" />',
    });
    expect(tree.readText('src/app/app.html')).not.toContain('arch-status');
  });

  it('imports the status element into the NgModule, and into the spec that declares the root', async () => {
    const { tree } = await ngAdd({}, {}, { standalone: false });
    expect(tree.readText('src/app/app-module.ts')).toContain(
      'AppRoutingModule,\n    ArchStatus\n  ]',
    );
    expect(tree.readText('src/app/app.spec.ts')).toContain('forRoot([]),\n        ArchStatus\n');
    expect(tree.readText('src/app/app.ts')).not.toContain('ArchStatus');
  });

  it('prints the lines to add when the root component comes from a package', async () => {
    const { output } = await ngAdd({
      'src/main.ts': (text) => text.replace("'./app/app'", "'@acme/shell'"),
    });
    expect(output).toMatch(/import { ArchStatus } from 'arch-lib\/ui';[^]*<arch-status \/>/);
  });
});

describe('the schematic collections', () => {
  const listing = (top?: string[], own?: string[]): Files => ({
    'angular.json': (text) => {
      const workspace = JSON.parse(text);
      workspace.cli = top && { schematicCollections: top };
      if (own) workspace.projects.shop.cli = { schematicCollections: own };
      return JSON.stringify(workspace, null, 2);
    },
  });

  it.each([
    [undefined, ['@schematics/angular', 'arch-lib']],
    [[], ['@schematics/angular', 'arch-lib']],
    [['@schematics/angular'], ['@schematics/angular', 'arch-lib']],
    [['angular-eslint'], ['angular-eslint', '@schematics/angular', 'arch-lib']],
  ])('go from %j to %j', async (before, after) => {
    const { tree, warnings } = await ngAdd(listing(before));
    expect(JSON.parse(tree.readText('angular.json')).cli.schematicCollections).toEqual(after);
    expect(warnings).toEqual([]);
  });

  it('include ours in a project’s own list, which the CLI prefers', async () => {
    const { tree } = await ngAdd(listing(undefined, ['@schematics/angular']));
    const { cli } = parse(tree.readText('angular.json')).projects.shop;
    expect(cli.schematicCollections).toEqual(['@schematics/angular', 'arch-lib']);
  });

  it('say how to reach our feature when NgRx’s comes first', async () => {
    const { output } = await ngAdd(listing(['@ngrx/schematics']));
    expect(output).toMatch(/also has "feature"[^]*run: ng generate arch-lib:feature product/);
  });

  it('are added in the file’s own layout, after its comments', async () => {
    const projects = '"projects": {}';
    const { tree } = await ngAdd({ 'angular.json': `{\r\n\t${projects}, // None\r\n}` });
    expect(tree.readText('angular.json').split('\r\n')).toEqual([
      '{',
      `\t${projects}, // None`,
      '\t"cli": {',
      '\t\t"schematicCollections": ["@schematics/angular", "arch-lib"]',
      '\t},',
      '}',
    ]);
  });

  it.each([
    ['{\n"cli": {,}}', 'angular.json:2 is not valid JSON'],
    ['{ "cli": { "schematicCollections": "ngrx" } }', '"cli.schematicCollections" must be a list'],
    ['{ "cli": { "schematicCollections": {} } }', '"cli.schematicCollections" must be a list'],
    [null, 'No angular.json was found'],
  ])('refuse the angular.json %j', async (text, message) => {
    await expect(ngAdd({ 'angular.json': text })).rejects.toThrow(message);
  });
});

describe('with several projects', () => {
  const twoApps = async () => runAngular('application', { name: 'admin' }, await newApp());

  it('sets up the one that is named', async () => {
    const before = await twoApps();
    const { tree } = await runSchematic('ng-add', { project: 'admin' }, before);
    expect(changedFiles(before, tree).sort()).toEqual([
      '/angular.json',
      ...['config.ts', 'html', 'ts'].map((end) => `/projects/admin/src/app/app.${end}`),
    ]);
  });

  it('asks which, and still registers the schematics', async () => {
    const before = await twoApps();
    const { tree, output } = await runSchematic('ng-add', {}, before);
    expect(output).toMatch(/--project shop\n.*--project admin/);
    expect(changedFiles(before, tree)).toEqual(['/angular.json']);
  });

  it('sets up the only app beside a library', async () => {
    const before = await runAngular('library', { name: 'ui' }, await newApp());
    const { tree } = await runSchematic('ng-add', {}, before);
    expect(tree.readText('src/app/app.config.ts')).toContain('provideArch()');
  });
});

it('changes nothing the second time', async () => {
  const first = await ngAdd();
  const second = await runSchematic('ng-add', {}, first.tree);
  expect(changedFiles(first.tree, second.tree)).toEqual([]);
  expect(first.output).toContain('ng generate feature product');
  expect(second.output).toBe('');
});

describe('after a forced install', () => {
  const having = (name: string, version: string): Files => ({
    [`node_modules/${name}/package.json`]: JSON.stringify({ version }),
  });

  it.each<[Files, string]>([
    [
      having('@angular/core', '20.3.4'),
      'Angular from 21.1.0 to 22.x, and this workspace has 20.3.4',
    ],
    [having('@angular/core', '21.0.9'), 'this workspace has 21.0.9'],
    [having('rxjs', '7.4.0'), 'RxJS from 7.5.5'],
    [
      { 'package.json': '{ "dependencies": { "@angular/core": "^20.3.0" } }' },
      'this workspace has 20.3.0',
    ],
  ])('refuses %j', async (files, message) => {
    await expect(ngAdd(files)).rejects.toThrow(message);
  });

  it('takes the lowest version, and warns of a newer major one', async () => {
    expect((await ngAdd(having('@angular/core', '21.1.0'))).warnings).toEqual([]);
    expect((await ngAdd(having('@angular/core', '23.0.0'))).warnings).toEqual([
      expect.stringContaining('has 23.0.0'),
    ]);
  });

  it('goes by the peer ranges', () => {
    const { peerDependencies } = jest.requireActual('../../../../../package.json');
    for (const { name, lowest, lastMajor } of supported) {
      expect(peerDependencies[name]).toMatch(
        new RegExp(`^(?=\\^${lowest})(.* )?\\^${lastMajor}\\.\\S+$`),
      );
    }
  });
});

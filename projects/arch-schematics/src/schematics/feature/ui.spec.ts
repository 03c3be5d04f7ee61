import type { Tree } from '@angular-devkit/schematics';
import { join } from 'node:path';
import {
  filesOf,
  newApp,
  runAngular,
  runSchematic,
  withFiles,
} from '../../../test/schematic-runner';

const root = '/src/app/features';

function withPackage(tree: Tree, name: string, range: string) {
  return withFiles(tree, {
    '/package.json': (text) => text.replace('"dependencies": {', `$& "${name}": "${range}",`),
  });
}

function withDefault(tree: Tree, ui: string) {
  const schematics = { 'arch-lib:feature': { ui } };
  return withFiles(tree, {
    '/angular.json': (text) => JSON.stringify({ ...JSON.parse(text), schematics }),
  });
}

const withMaterial = (tree: Tree) => withPackage(tree, '@angular/material', '^21.2.0');
const materialApp = async (options?: object) => withMaterial(await newApp(options));

async function generate(tree: Tree, name: string, options: object = {}, folder = root) {
  const result = await runSchematic('feature', { name, skipTests: true, ...options }, tree);
  const read = (file: string) => result.tree.readText(`${folder}/${name}/${file}`);
  const list = read(`presentation/list/${name}-list-page.html`);
  return { ...result, read, list, ui: list.includes('mat-table') ? 'material' : 'plain' };
}

describe('the controls', () => {
  it('are plain without Material, and Material where the workspace has it', async () => {
    const plain = await generate(await newApp(), 'note');
    const material = await generate(await materialApp(), 'note');
    expect([plain.ui, material.ui]).toEqual(['plain', 'material']);
    expect(plain.output).not.toContain('--ui');
    expect(material.output).toContain('--ui material');
    expect(JSON.parse(material.read('feature.json')).ui).toBe('material');
  });

  it('are not Material without it, with the command that adds it', async () => {
    await expect(generate(await newApp(), 'note', { ui: 'material' })).rejects.toThrow(
      /--ui material: .* ng add @angular\/material/,
    );
  });

  it("come from a flag, or else a spec, or else the workspace's defaults", async () => {
    const app = withDefault(await materialApp(), 'plain');
    const spec = JSON.stringify({ version: 1, name: 'note', ui: 'material' });
    expect((await generate(app, 'note')).ui).toBe('plain');
    // The CLI passes a default as an option.
    expect((await generate(app, 'note', { spec, ui: 'plain' })).ui).toBe('material');
    expect((await generate(await materialApp(), 'note', { spec, ui: 'plain' })).ui).toBe('plain');
  });

  it('refuse a default that names no kit', async () => {
    await expect(generate(withDefault(await newApp(), 'prime'), 'note')).rejects.toThrow(
      /"ui" in the defaults of arch-lib:feature, in angular\.json/,
    );
  });

  it('follow most of the earlier features', async () => {
    const first = await generate(await materialApp(), 'note', { ui: 'plain' });
    const second = await generate(first.tree, 'task');
    expect([second.ui, second.output]).toEqual([
      'plain',
      expect.stringContaining('as "note" does'),
    ]);

    const odd = await generate(second.tree, 'alert', { ui: 'material' });
    expect((await generate(odd.tree, 'tag')).ui).toBe('plain');
  });

  it("follow another project's features", async () => {
    const { tree } = await generate(await materialApp(), 'note', { ui: 'plain' });
    const two = await runAngular('application', { name: 'admin', skipInstall: true }, tree);
    const folder = '/projects/admin/src/app/features';
    expect((await generate(two, 'task', { project: 'admin' }, folder)).ui).toBe('plain');
  });

  it('stay through an update, also once the workspace has Material as its default', async () => {
    const { tree } = await generate(await newApp(), 'note');
    const later = withDefault(withMaterial(tree), 'material');
    const options = { update: true, addFields: 'done:boolean', ui: 'material' };
    const { ui, list } = await generate(later, 'note', options);
    expect([ui, list]).toEqual(['plain', expect.stringContaining('Done')]);
  });

  it('change in an update that asks for it, to what a new feature would have', async () => {
    const fields = 'name,tags:string[],noteId?:ref(note)';
    const before = await generate(await materialApp(), 'note', { fields, ui: 'plain' });
    const updated = await generate(before.tree, 'note', { update: true, ui: 'material' });
    const fresh = await generate(await materialApp(), 'note', { fields });
    const code = (tree: Tree) =>
      Object.entries(filesOf(tree)).filter(([path]) => /\/(material|presentation)\//.test(path));
    expect(Object.fromEntries(code(updated.tree))).toEqual(Object.fromEntries(code(fresh.tree)));
    expect(updated.tree.readText('/src/styles.css')).toContain('arch-material.css');
  });

  it('are chosen for a whole description at once', async () => {
    const openapi = join(__dirname, '../../../../../e2e/openapi/library.yaml');
    const options = { openapi, ui: 'plain', skipTests: true };
    const { tree } = await runSchematic('features', options, await materialApp());
    const pages = Object.entries(filesOf(tree)).filter(([path]) => path.endsWith('-page.html'));
    expect(pages.length).toBeGreaterThan(3);
    expect(pages.filter(([, html]) => html.includes('mat-'))).toEqual([]);
  });
});

describe('what Material features share', () => {
  const shared = (tree: Tree) => [...tree.getDir('/src/app/material').subfiles].sort();

  it("is written with the first page that needs it, and then is the user's", async () => {
    const first = await generate(await materialApp(), 'note', { methods: 'getList' });
    expect(shared(first.tree)).toEqual(['list-paginator.html', 'list-paginator.ts']);

    const edited = withFiles(first.tree, { '/src/app/material/list-paginator.html': 'Mine' });
    const { tree } = await generate(edited, 'task', { fields: 'noteId:ref(note)', force: true });
    expect(tree.readText('/src/app/material/list-paginator.html')).toBe('Mine');
    expect(shared(tree)).toEqual(
      expect.arrayContaining(['question-dialog.ts', 'record-picker.ts']),
    );
  });

  it("takes no import from an entity that has a library type's name", async () => {
    const { tree } = await generate(await materialApp(), 'question');
    expect(tree.readText('/src/app/material/question-dialog.ts')).toContain(
      "import { ConfirmationDialog, Question } from 'arch-lib/ui';",
    );
  });

  it('stands beside the stylesheet and the page driver of plain features', async () => {
    const plain = await generate(await materialApp(), 'note', { ui: 'plain', skipTests: false });
    const { tree, read } = await generate(plain.tree, 'task', { ui: 'material', skipTests: false });
    expect(tree.readText('/src/styles.css')).toMatch(/arch\.css[^]*arch-material\.css/);
    expect(read('testing/task-pages.ts')).toContain('/testing/material-page-driver');
  });

  it("has a stylesheet with the theme's colours only, also for a single page", async () => {
    const { tree } = await runSchematic('page', { name: 'about' }, await materialApp());
    expect(tree.exists('/src/arch.css')).toBe(false);
    expect(tree.readText('/src/arch-material.css')).not.toMatch(/#[\da-f]{3}|rgb|hsl|color-mix/i);
  });
});

describe('in an Ionic app', () => {
  async function ionicApp(range: string, options?: object) {
    const app = withPackage(await newApp(options), '@ionic/angular', range);
    return withFiles(app, { '/src/app/app.html': '<ion-app><ion-router-outlet /></ion-app>' });
  }
  const page = 'presentation/detail/note-detail-page';

  it.each([
    ['^8.7.0', '@ionic/angular/standalone'],
    ['^9.0.0', '@ionic/angular'],
  ])('of version %s, pages have its header and content from %s', async (range, from) => {
    const { read, tree } = await generate(await ionicApp(range), 'note');
    expect(read(`${page}.html`)).toMatch(/^<ion-header>[^]*<ion-back-button[^]*<\/ion-content>\n$/);
    expect(read(`${page}.ts`)).toMatch(new RegExp(`IonToolbar,[^}]*} from '${from}'`));
    expect(tree.readText('/src/styles.css')).toContain('arch-ionic.css');
  });

  it.each([
    ['^8.7.0', '@ionic/angular'],
    ['^9.0.0', '@ionic/angular/lazy'],
  ])('of version %s with IonicModule, pages import that from %s', async (range, from) => {
    const imported = `import { IonicModule } from '${from}';`;
    const app = withFiles(await ionicApp(range, { standalone: false }), {
      '/src/app/app-module.ts': (text) =>
        `${imported}\n${text.replace('imports: [', '$& IonicModule.forRoot(),')}`,
    });
    expect((await generate(app, 'note')).read(`${page}.ts`)).toContain(
      imported.replace('IonicModule', 'IonicModule, NavController'),
    );
  });

  it('a single page has them too', async () => {
    const { tree } = await runSchematic('page', { name: 'about' }, await ionicApp('^9.0.0'));
    const read = (type: string) => tree.readText(`/src/app/pages/about/about-page.${type}`);
    expect(read('html')).toContain('<ion-content>');
    expect(read('ts')).toContain("from '@ionic/angular'");
  });

  it("the package alone changes nothing, since it may be another app's", async () => {
    const { list } = await generate(withPackage(await newApp(), '@ionic/angular', '^9'), 'note');
    expect(list).not.toContain('<ion-');
  });
});

import { runInNewContext } from 'node:vm';
import type { Tree } from '@angular-devkit/schematics';
import { newApp, runSchematic, withFiles } from '../../../test/schematic-runner';

const root = '/src/app/features';

async function appOn(angular: number, schematics?: object) {
  return withFiles(await newApp(), {
    '/package.json': (text) => text.replace(/("@angular\/core": "\^)\d+/, `$1${angular}`),
    '/angular.json': (text) => JSON.stringify({ ...JSON.parse(text), schematics }),
  });
}

async function generate(tree: Tree, name: string, options: object = {}) {
  const result = await runSchematic(
    'feature',
    { name, methods: 'get,create,update', skipTests: true, ...options },
    tree,
  );
  const read = (file: string) => result.tree.readText(`${root}/${name}/${file}`);
  const form = read(`presentation/form/${name}-form.ts`);
  const forms = form.includes("from '@angular/forms/signals'") ? 'signals' : 'reactive';
  return { ...result, read, form, forms };
}

describe('the kind of form', () => {
  it.each([
    [21, 'reactive'],
    [22, 'signals'],
  ])('on Angular %d is %s, which the saved spec records', async (angular, expected) => {
    const { forms, read, output } = await generate(await appOn(angular), 'note');
    expect([forms, JSON.parse(read('feature.json')).forms]).toEqual([expected, expected]);
    expect(output.includes('--forms signals')).toBe(expected === 'signals');
  });

  it('is not signals on Angular 21, with the reason', async () => {
    await expect(generate(await appOn(21), 'note', { forms: 'signals' })).rejects.toThrow(
      /--forms signals: Signal Forms are experimental in Angular 21/,
    );
  });

  it("comes from a spec or from the workspace's defaults", async () => {
    const spec = JSON.stringify({ version: 1, name: 'note', forms: 'reactive' });
    const configured = await appOn(22, { 'arch-lib:feature': { forms: 'reactive' } });
    expect((await generate(await appOn(22), 'note', { spec })).forms).toBe('reactive');
    expect((await generate(configured, 'note')).forms).toBe('reactive');
  });

  it('follows earlier features, also those from before there was a choice', async () => {
    const { tree } = await generate(await appOn(22), 'note', { forms: 'reactive' });
    const released = withFiles(tree, {
      [`${root}/note/feature.json`]: null,
      [`${root}/note/feature.applied.json`]: null,
    });
    expect((await generate(tree, 'task')).forms).toBe('reactive');
    expect((await generate(released, 'task')).forms).toBe('reactive');
  });

  it('stays through an update, and is changed by one that asks for it', async () => {
    const { tree } = await generate(await appOn(22), 'note', { forms: 'reactive' });
    const update = (options: object) => generate(tree, 'note', { update: true, ...options });
    expect((await update({ addFields: 'stars:integer' })).form).toContain('stars: fb.control');

    const { read, form } = await update({ forms: 'signals' });
    expect(form).toBe((await generate(await appOn(22), 'note')).form);
    expect(read('presentation/form/note-form-page.html')).toContain('[formField]');
  });

  it('stays when the feature is generated again after an upgrade of Angular', async () => {
    const { tree } = await generate(await appOn(21), 'note');
    const upgraded = withFiles(tree, {
      '/package.json': (await appOn(22)).readText('/package.json'),
    });
    expect((await generate(upgraded, 'note', { force: true })).forms).toBe('reactive');
  });
});

describe.each([21, 22])('a form on Angular %d', (angular) => {
  async function formWith(...fields: unknown[]) {
    const spec = JSON.stringify({ version: 1, name: 'note', fields });
    const { form, read } = await generate(await appOn(angular), 'note', { spec });
    return { form, page: read('presentation/form/note-form-page.html') };
  }

  it("sends what it shows, and leaves nothing to the server's defaults", async () => {
    const { form } = await formWith(
      'done?:boolean',
      { name: 'mood', optional: true, default: 'calm' },
      { name: 'rank', type: 'integer', optional: true, nullable: true, default: 3 },
    );
    expect(form).toMatch(/done: (fb.control<boolean \| null>\(false\)|false),/);
    expect(form).toMatch(/mood: value.mood,\s+rank: value.rank,/);
  });

  it('requires a value that, left out, would come back as its default', async () => {
    const { form, page } = await formWith(
      { name: 'rank', type: 'integer', optional: true, default: 0 },
      { name: 'mood', type: 'enum', values: ['calm', 'wild'], optional: true, default: 'calm' },
      { name: 'age', type: 'integer', optional: true, nullable: true, default: 3 },
    );
    expect(form.match(/!editing \|\| \(stored\(\)\?\.\w+/g)).toEqual([
      '!editing || (stored()?.rank',
      '!editing || (stored()?.mood',
    ]);
    expect(page.match(/ optional\b/g)).toHaveLength(1);
  });

  it('reads an odd stored value with no cast, and no guess at a time', async () => {
    const { form } = await formWith(
      { name: 'agreed', type: 'boolean', nullable: true },
      'visits:datetime[]',
    );
    expect(form).toContain('agreed: note.agreed,');
    expect(form).toContain('[note.visits].flat().map(toLocalTime)');

    const body = /function toLocalTime\(.*\{\n([^]*?)\n\}/.exec(form)![1];
    const toLocalTime = runInNewContext(`(timestamp) => { ${body} }`, { formatDate: () => 'time' });
    const odd = ['01.02.2025', '2025-02-30T10:00:00Z', '2025-02-01T25:00Z', 'soon', 20250301];
    const times = ['2025-02-28T23:00:00-05:00', 'Sat, 01 Mar 2025 09:30:00 GMT', 1740821400000];
    expect([...odd, ...times].map(toLocalTime)).toEqual([...odd, 'time', 'time', 'time']);
  });

  it('asks for a keypad only for a number that needs no minus', async () => {
    const { page } = await formWith(
      { name: 'count', type: 'integer', minimum: 0 },
      { name: 'weight', type: 'number', exclusiveMinimum: 0 },
      { name: 'degrees', type: 'number', minimum: -40 },
    );
    expect(page.match(/archNumber\S*( inputmode\S*)?/g)).toEqual([
      'archNumber="integer" inputmode="numeric"',
      'archNumber inputmode="decimal"',
      'archNumber',
    ]);
  });
});

it('imports a rule of Signal Forms that has the name of the entity', async () => {
  const spec = JSON.stringify({
    version: 1,
    name: 'email',
    fields: [{ name: 'to', format: 'email' }],
  });
  const { form } = await generate(await appOn(22), 'email', { spec });
  expect(form).toMatch(/import \{[^}]*\bemail\b[^}]*\} from '@angular\/forms\/signals'/);
});

describe('services and change detection', () => {
  const injectable = "@Injectable({ providedIn: 'root' })";

  it.each([
    ['21', 21, undefined, 'note', injectable],
    ['22', 22, undefined, 'note', '@Service()'],
    [
      '22, told to write @Injectable',
      22,
      { '@schematics/angular:service': { injectable: true } },
      'note',
      injectable,
    ],
    ['22, beside an entity called Service', 22, undefined, 'service', injectable],
  ])("are as the CLI's on Angular %s", async (_, angular, defaults, name, decorator) => {
    const { read, tree } = await generate(await appOn(angular, defaults), name);
    const page = await runSchematic('page', { name: 'about' }, tree);
    const aboutPage = page.tree.files.find((path) => path.endsWith('about-page.ts'))!;
    expect(read(`domain/get-${name}.ts`)).toContain(decorator);
    expect(read(`domain/${name}.ts`)).not.toContain('Entity');
    for (const source of [
      read(`presentation/form/${name}-form-page.ts`),
      page.tree.readText(aboutPage),
    ]) {
      expect(source.includes('ChangeDetectionStrategy')).toBe(angular === 21);
    }
  });
});

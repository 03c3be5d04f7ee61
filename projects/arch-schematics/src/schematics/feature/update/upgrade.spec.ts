import type { Tree } from '@angular-devkit/schematics';
import { type TemplateChange, withOlderTemplates } from '../../../../test/older-templates';
import { filesOf, runSchematic, withFiles } from '../../../../test/schematic-runner';
import {
  appWith,
  type Edit,
  edited,
  pathOf,
  replacing,
  setting,
  textOf,
  update,
} from '../../../../test/updating';

const spec = { name: 'ticket', fields: [{ name: 'title', type: 'string' }] };
const driver = '/src/app/testing/page-driver.ts';
const stylesheet = '/src/arch.css';

const upgrade = (tree: Tree, options = {}) =>
  runSchematic('feature', { name: 'ticket', upgrade: true, ...options }, tree);
const code = (tree: Tree) =>
  Object.fromEntries(Object.entries(filesOf(tree)).filter(([path]) => !path.endsWith('.base')));

/** Older templates, by how the paths of their files end. */
const older =
  (edits: Record<string, Edit | null>): TemplateChange =>
  (path, text) => {
    const [, edit] = Object.entries(edits).find(([ending]) => path.endsWith(ending)) ?? [];
    return edit === undefined ? text : edit && edit(text);
  };

let app: Tree;
let old: Tree;
beforeAll(async () => {
  app = await appWith(spec);
  old = await withOlderTemplates(
    app,
    older({
      'form-page.html': (text) => `${text}<p>Old form</p>\n`,
      'list-page.html': (text) => `${text}<p>Old list</p>\n`,
      'delete-ticket.ts': null,
      [driver]: (text) => `${text}\nexport const old = 1;\n`,
      [stylesheet]: (text) => `${text}\n.old {\n  color: red;\n}\n`,
    }),
  );
});

describe('an upgrade', () => {
  it("brings today's templates into the feature and the files that it shares", async () => {
    const { tree, output } = await upgrade(old);

    expect(output).toBe('ticket: newer templates for 5 files.');
    expect(code(tree)).toEqual(code(app));
    expect((await upgrade(tree)).output).toBe('ticket is up to date.');
  });

  it('keeps your edits, and finds a stylesheet that you have moved', async () => {
    const mine = (tree: Tree) =>
      withFiles(tree, {
        [pathOf(tree, 'form-page.html')]: (text) => `<h2>Mine</h2>\n${text}`,
        [driver]: (text) => `// Mine\n${text}`,
        [stylesheet]: null,
        '/src/styles/pages.css': `/* Mine */\n${tree.readText(stylesheet)}`,
      });

    expect(code((await upgrade(mine(old))).tree)).toEqual(code(mine(app)));
  });

  it('follows a page driver that you have renamed, and writes no second one', async () => {
    const mine = (tree: Tree) =>
      withFiles(tree, {
        [driver]: null,
        '/src/app/testing/driver.ts': tree.readText(driver),
        [pathOf(tree, 'ticket-pages.ts')]: replacing(['/page-driver', '/driver']),
      });

    expect(code((await upgrade(mine(old))).tree)).toEqual(code(mine(app)));
  });

  it('stops where you have changed what the templates did', async () => {
    const mine = withFiles(old, { [stylesheet]: replacing([/red;\n\}\n$/, 'blue;\n}\n']) });

    await expect(upgrade(mine)).rejects.toThrow(/src\/arch.css:\d+\nNothing was written/);
  });

  it('writes nothing to a feature that is up to date', async () => {
    expect(filesOf((await upgrade(app)).tree)).toEqual(filesOf(app));
  });

  it('of all features takes a ref to one that has only its domain layer', async () => {
    const owner = { name: 'ownerId', type: 'ref', feature: 'owner' };
    const related = await appWith(
      { name: 'owner', layers: ['domain'] },
      { name: 'ticket', fields: [owner], methods: ['getList'], skipTests: true },
    );

    const { tree } = await runSchematic('features', { upgrade: true }, related);

    expect(filesOf(tree)).toEqual(filesOf(related));
  });

  it('brings what the workspace has changed', async () => {
    const strict = withFiles(app, {
      '/tsconfig.json': replacing(['"strict": true', '$&, "exactOptionalPropertyTypes": true']),
    });
    const optional = (await update(app, { addFields: 'due?:date' })).tree;
    const later = withFiles(optional, { '/tsconfig.json': strict.readText('/tsconfig.json') });

    const { tree, output } = await upgrade(later);

    expect(output).toContain('the workspace has changed in exactOptionals');
    expect(textOf(tree, 'domain/ticket.ts')).toMatch(/due\?: .*\| undefined/);
  });

  it('fails a check of its own, and not that of an update', async () => {
    await expect(upgrade(old, { check: true })).rejects.toThrow(
      /ticket is behind: newer templates for 5 files.\nRun: .*feature ticket --upgrade$/,
    );
    expect((await update(old, { check: true })).output).toBe('ticket is up to date.');
  });

  it('leaves the changes in feature.json to an update, unless that is asked for too', async () => {
    const fields = [...spec.fields, { name: 'due', type: 'date' }];
    const pending = edited(old, { '/feature.json': setting({ fields }) });

    const alone = await upgrade(pending);
    const both = await upgrade(pending, { update: true });

    expect(alone.output).toContain('changes that only --update applies');
    expect(textOf(alone.tree, '/feature.json')).toBe(textOf(pending, '/feature.json'));
    expect(textOf(alone.tree, 'domain/ticket.ts')).not.toContain('due');
    expect(both.output).toBe('ticket: added due; newer templates for 5 files.');
    expect(code((await update(alone.tree)).tree)).toEqual(code(both.tree));
  });

  it.each([{ addFields: 'due:date' }, { ui: 'plain' }, { paginate: false }])(
    'refuses %j without --update',
    async (flags) => {
      await expect(upgrade(old, flags)).rejects.toThrow('needs --update beside --upgrade');
    },
  );
});

describe('an update of a feature with older templates', () => {
  it('brings only what the spec changed, and an upgrade the rest', async () => {
    const { tree, warnings } = await update(old, { addFields: 'due:date' });

    expect(warnings).toEqual([]);
    expect(textOf(tree, 'form-page.html')).toMatch(/"due"[^]*Old form/);
    expect(textOf(tree, 'list-page.html')).toMatch(/\.due[^]*Old list/);
    expect(tree.readText(stylesheet)).toBe(old.readText(stylesheet));
    expect(code((await upgrade(tree)).tree)).toEqual(
      code((await update(app, { addFields: 'due:date' })).tree),
    );
  });

  it('upgrades a file that cannot take the change, with those that belong to it, and says so', async () => {
    const before = await withOlderTemplates(
      app,
      older({
        'form-page.html': replacing(['"Title"', '"Title:"']),
        'form-view-model.ts': (text) => `${text}\nexport const old = 1;\n`,
        'http-ticket-repository.spec.ts': (text) => `${text}\nexport const old = 1;\n`,
      }),
    );
    const relabel = setting({ fields: [{ ...spec.fields[0], label: 'Subject' }] });

    const { tree, warnings } = await update(edited(before, { '/feature.json': relabel }));

    expect(warnings).toEqual([
      expect.stringMatching(/needs today's templates.*:\n.*form-page.html\n.*form-view-model.ts$/),
    ]);
    expect(textOf(tree, 'form-page.html')).toContain('"Subject"');
    expect(textOf(tree, 'form-view-model.ts')).not.toContain('old = 1');
    expect(textOf(tree, 'http-ticket-repository.spec.ts')).toContain('old = 1');
  });

  it('upgrades a file that lacks a name which the new lines use', async () => {
    const renamed = await withOlderTemplates(app, (path, text) =>
      path.endsWith('form-page.spec.ts') ? replacing([/\bpage\b(?=[ .])/g, 'screen'])(text) : text,
    );

    const { tree } = await update(renamed, { addFields: 'due:date' });

    const text = textOf(tree, 'form-page.spec.ts');
    expect(text).toContain('Due');
    expect([/\bpage\./.test(text), /\bscreen\./.test(text)]).toContain(false);
  });
});

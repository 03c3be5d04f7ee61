import type { Tree } from '@angular-devkit/schematics';
import { filesOf, newApp, runSchematic, withFiles } from '../../../../test/schematic-runner';
import {
  appWith,
  codeIn,
  edited,
  features,
  generate,
  pathOf,
  replacing,
  setting,
  textOf,
  ticket,
  update,
} from '../../../../test/updating';

const title = { name: 'title', type: 'string', label: 'Summary', maxLength: 80 };
const notes = { name: 'notes', type: 'text', optional: true };
const spec = { name: 'ticket', fields: [title, notes], skipTests: true };
const project = { name: 'project', methods: ['get', 'getList'], skipTests: true };

const specIn = (tree: Tree) => JSON.parse(textOf(tree, '/feature.json'));
const routesIn = (tree: Tree) => tree.readText('/src/app/app.routes.ts');

let app: Tree;
beforeAll(async () => (app = await appWith(project, spec)));

describe('the flags of an update', () => {
  it('add and remove a field, in the code and in the saved spec', async () => {
    const { tree, output } = await update(app, { addFields: 'due:date', removeFields: 'notes' });

    expect(output).toBe('ticket: added due; removed notes.');
    expect(specIn(tree).fields).toEqual([title, { name: 'due', type: 'date' }]);
    expect(textOf(tree, 'form-page.html')).toContain('formControlName="due"');
    expect(JSON.stringify(codeIn(tree))).not.toContain('notes');
  });

  it('keep what a flag cannot say of a field', async () => {
    const { tree } = await update(app, { fields: 'notes:text,title?:string' });
    expect(specIn(tree).fields).toEqual([
      { name: 'notes', type: 'text' },
      { ...title, optional: true },
    ]);

    const retyped = await update(app, { addFields: 'title:integer' });
    expect(specIn(retyped.tree).fields[0]).toEqual({
      name: 'title',
      type: 'integer',
      label: 'Summary',
    });
  });

  it.each([
    [{ fields: 'due:date' }, /leaves out title,notes.*--add-fields.*--remove-fields title,notes/],
    [{ removeFields: 'note' }, 'There is no field "note". Did you mean "notes"?'],
    [{ addFields: 'ownerId:ref(user)' }, 'There is no feature "user"'],
    [{ layers: 'domain' }, 'cannot take away a layer'],
    [{ force: true }, '--force cannot be combined'],
    [{ name: 'tickt' }, 'Did you mean "ticket"?'],
    [{ update: false, addFields: 'due' }, '--add-fields needs --update.'],
  ])('refuse %j', async (options, message) => {
    await expect(update(app, options)).rejects.toThrow(message);
  });

  it("do not include the workspace's defaults, which are for new features", async () => {
    const defaults = { paginate: true };
    const configured = withFiles(app, {
      '/angular.json': setting({ schematics: { 'arch-lib:feature': defaults } }),
    });

    expect((await update(configured, defaults)).output).toBe('ticket is up to date.');
  });

  it('keep the comments in the saved spec', async () => {
    const mine = edited(app, {
      '/feature.json': replacing(['"fields": [', '$&\n    // Agreed with support.']),
    });

    const { tree } = await update(mine, { addFields: 'due:date' });

    expect(textOf(tree, '/feature.json')).toMatch(/Agreed with support[^]*"due"/);
    expect((await update(tree)).output).toBe('ticket is up to date.');
  });
});

describe('your files', () => {
  it('keep their layout and line endings, which new code follows', async () => {
    const mine =
      '\uFEFFexport interface Ticket {\r\n\treadonly id:    string\r\n\treadonly title: string\r\n\treadonly notes?: string\r\n}\r\n';
    const before = edited(app, {
      'domain/ticket.ts': (text) => text.replace(/[^]*?\}\n/, mine).replace(/\r?\n/g, '\r\n'),
    });

    const { tree } = await update(before, { addFields: 'size:integer' });

    const bytesIn = (each: Tree) => each.read(pathOf(each, 'domain/ticket.ts'))!.toString();
    expect(bytesIn(tree).replace(/\treadonly size: number;?\r\n/, '')).toBe(bytesIn(before));
    expect(bytesIn(tree)).toContain('size');
  });

  it('stay deleted', async () => {
    const path = pathOf(app, 'detail-page.html');

    const { tree, output } = await update(withFiles(app, { [path]: null }), {
      addFields: 'due:date',
    });

    expect(tree.exists(path)).toBe(false);
    expect(output).toContain('ticket-detail-page.html would have changed, and stays deleted.');
  });

  it('go when they are no longer needed, unless you have edited them', async () => {
    const mine = edited(app, {
      'create-ticket.ts': (text) => `// Mine\n${text}`,
      'update-ticket.ts': (text) => text.replaceAll("'", '"').replaceAll('\n', '\r\n'),
    });

    const { tree, warnings } = await update(mine, { methods: 'get,getList,delete' });

    expect(
      Object.keys(filesOf(tree)).filter((path) => /(create|update)-ticket|\/form\//.test(path)),
    ).toEqual([`${ticket}/domain/create-ticket.ts`]);
    expect(warnings).toEqual([
      expect.stringMatching(/create-ticket.ts is no longer needed/),
      expect.stringMatching(/create-ticket.ts:\d+: TicketDraft is not declared/),
    ]);
  });

  it('are not overwritten by a new file of the same name', async () => {
    const mine = withFiles(app, {
      [`${ticket}/domain/watch-ticket.ts`]: 'export const mine = 1;\n',
    });

    await expect(
      update(mine, { methods: 'get,getList,create,update,delete,watch' }),
    ).rejects.toThrow('watch-ticket.ts:1');
  });

  it('are pointed at where they still name a removed field', async () => {
    const mine = withFiles(app, {
      [`${ticket}/badge.html`]: '<hr>\n<input formControlName="notes" />\n',
    });

    const { warnings } = await update(mine, { removeFields: 'notes' });

    expect(warnings).toEqual([expect.stringMatching(/"notes":\n {2}\S*badge.html:2$/)]);
  });

  it('are found in a folder that you have moved', async () => {
    const moved = withFiles(app);
    for (const path of Object.keys(filesOf(app)).filter((each) => each.startsWith(ticket))) {
      moved.rename(path, path.replace(ticket, '/src/app/support/issues'));
    }

    const { tree } = await update(withFiles(moved), { addFields: 'due:date' });

    expect(tree.readText('/src/app/support/issues/domain/ticket.ts')).toContain('due');
    expect(Object.keys(filesOf(tree)).sort()).toEqual(Object.keys(filesOf(moved)).sort());
  });
});

describe('a conflict', () => {
  const relabel = setting({ fields: [{ ...title, label: 'Subject' }, notes] });
  const clashing = () =>
    edited(app, {
      'form-page.html': replacing(['"Summary"', '"Headline"']),
      '/feature.json': relabel,
    });

  it('is listed by its line', async () => {
    const line = textOf(app, 'form-page.html').split('"Summary"')[0].split('\n').length;

    await expect(update(clashing())).rejects.toThrow(
      new RegExp(`too:\n  \\S+ticket-form-page.html:${line}\nNothing was written`),
    );
  });

  it('is written between markers if you ask, and the update then counts as made', async () => {
    const { tree, warnings } = await update(clashing(), { conflictMarkers: true });

    expect(textOf(tree, 'form-page.html')).toMatch(
      /\n<{7} yours\n.*"Headline".*\n={7}\n.*"Subject".*\n>{7} update\n/,
    );
    expect(textOf(tree, 'list-page.html')).toContain('Subject');
    expect(warnings).toEqual([expect.stringContaining('ticket-form-page.html:')]);
    expect((await update(tree)).output).toBe('ticket is up to date.');
    await expect(update(tree, { addFields: 'due:date', conflictMarkers: true })).rejects.toThrow(
      'still has conflict markers',
    );
  });
});

describe('the saved files', () => {
  it.each([
    ['/feature.json', null, /feature.json is missing/],
    ['/feature.applied.json', null, /feature.applied.json is missing/],
    [
      '/feature.json',
      replacing(['"text"', '"txt"']),
      /feature.json:\d+:\d+ \(fields\[1\].type\).*"text"/,
    ],
    ['/feature.json', setting({ version: 2 }), /version 2.*Update arch-lib/],
    ['/feature.json', setting({ name: 'issue' }), /cannot rename/],
    ['/feature.applied.json', setting({ version: 3, spec: 5 }), /version 3.*Update arch-lib/],
    ['/feature.applied.json', (text: string) => text.slice(0, 150), /not valid JSON[^]*restore it/],
    ['/feature.applied.json', setting({ spec: { version: 1 } }), /spec.name[^]*restore it/],
  ])('are refused with the cause: %s, case %#', async (file, edit, message) => {
    await expect(update(edited(app, { [file]: edit }))).rejects.toThrow(message);
  });

  it('are not made up for a feature of 0.1.0', async () => {
    const released = edited(app, { '/feature.json': null, '/feature.applied.json': null });

    await expect(update(released, { addFields: 'due:date' })).rejects.toThrow(
      /cannot be updated[^]*by hand[^]*feature ticket --force/,
    );
  });

  it('are written anew by --force', async () => {
    const damaged = edited(app, { '/feature.applied.json': () => '{' });
    const forced = await runSchematic(
      'feature',
      { name: 'ticket', fields: 'code', skipTests: true, force: true },
      damaged,
    );

    const { tree } = await update(forced.tree, { addFields: 'due:date' });

    expect(textOf(tree, 'domain/ticket.ts')).toMatch(/code[^]*due/);
  });

  it('keep the layers of an earlier run', async () => {
    const domain = await generate(await newApp(), { ...spec, layers: ['domain'] });
    const whole = await generate(domain, { ...spec, layers: ['data', 'presentation'] });

    const { tree } = await update(
      edited(whole, { 'domain/ticket.ts': (text) => `${text}// Mine\n` }),
      { addFields: 'due:date' },
    );

    expect(textOf(tree, 'domain/ticket.ts')).toMatch(/due[^]*Mine/);
  });
});

describe('the route', () => {
  const layout = (text: string) =>
    `import { authGuard } from './auth-guard';\n${text.replace('= [', "= [{ path: 'admin', children: [{ path: 'x', redirectTo: '/' }] },")}`;
  const guarded = () =>
    withFiles(app, {
      '/src/app/app.routes.ts': layout,
      '/src/app/auth-guard.ts':
        "import { CanActivateFn } from '@angular/router';\nexport const authGuard: CanActivateFn = () => true;\n",
    });

  it('follows a new parent, guard and path, and so do the links', async () => {
    const below = await update(guarded(), { parent: 'admin', guard: 'authGuard' });
    const { tree } = await update(below.tree, { route: 'issues' });

    expect(routesIn(tree)).toMatch(/'admin'[^]*path: 'issues',[^}]*can\w+: \[authGuard\]/);
    expect(routesIn(tree)).not.toContain("'tickets'");
    expect(textOf(tree, 'ticket-path.ts')).toMatch(/admin.*issues/);
  });

  it('does not replace a typed path that you have changed', async () => {
    const mine = edited(app, { 'ticket-path.ts': replacing(["'tickets'", "'mine'"]) });

    await expect(update(mine, { route: 'issues' })).rejects.toThrow(/ticket-path\.ts:\d/);
  });

  it('keeps a guard that has only left the spec', async () => {
    const { tree } = await update(guarded(), { guard: 'authGuard' });

    const later = await update(edited(tree, { '/feature.json': setting({ guard: undefined }) }));

    expect(routesIn(later.tree)).toBe(routesIn(tree));
    expect(later.warnings).toEqual([expect.stringContaining('set "guard" to "none"')]);
  });

  it('stays where you have moved it', async () => {
    const mine = withFiles(app, { '/src/app/app.routes.ts': replacing(["'tickets'", "'mine'"]) });

    expect(routesIn((await update(mine, { addFields: 'due:date' })).tree)).toBe(routesIn(mine));
  });
});

describe('related features', () => {
  let related: Tree;
  beforeAll(
    async () => (related = (await update(app, { addFields: 'projectId:ref(project)' })).tree),
  );

  it('come to refer to each other', async () => {
    const { tree } = await update(related, { name: 'project', addFields: 'pinnedId?:ref(ticket)' });

    expect(tree.readText(`${features}/project/project.providers.ts`)).toContain(
      "provideRelated('ticket'",
    );
    expect(textOf(tree, 'ticket.providers.ts')).toContain("provideRelated('project'");
    expect((await update(tree, { check: true })).output).toBe('ticket is up to date.');
  });

  it('follow a new type of id', async () => {
    const changed = await update(related, { name: 'project', idType: 'number' });
    expect(changed.warnings).toEqual([expect.stringMatching(/update it too: .*ticket --update$/)]);
    await expect(update(changed.tree, { check: true })).rejects.toThrow('changed ref(project)');

    const { tree } = await update(changed.tree);

    expect(textOf(tree, 'domain/ticket.ts')).toContain('projectId: number');
  });

  it('can drop a ref to one that you have deleted', async () => {
    const gone = Object.keys(filesOf(related)).filter((path) => path.includes('/project/'));
    const alone = withFiles(related, Object.fromEntries(gone.map((path) => [path, null])));

    const { tree } = await update(alone, { removeFields: 'projectId' });

    expect(codeIn(tree)).toEqual(codeIn(app));
  });
});

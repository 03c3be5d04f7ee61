import type { Tree } from '@angular-devkit/schematics';
import { compileErrors } from '../../../../test/compiling';
import { inFiles, inTurn, moving, refactorings, renaming } from '../../../../test/refactoring';
import { filesOf, withFiles } from '../../../../test/schematic-runner';
import {
  appWith,
  codeIn,
  edited,
  generate,
  pathOf,
  replacing,
  setting,
  textOf,
  ticket,
  update,
} from '../../../../test/updating';

const title = { name: 'title' };
const status = { name: 'status', type: 'enum', values: ['open', 'closed'] };
const points = { name: 'points', type: 'integer' };
const notes = { name: 'notes', type: 'text', optional: true };
const due = { name: 'due', type: 'date' };
const fields = [title, status, points, notes];
const usual = { name: 'ticket', api: '/api/tickets', fields };

let empty: Tree;
let app: Tree;
const tickets = (changes: object) => generate(empty, { ...usual, ...changes });
const changed = (tree: Tree, changes: object) =>
  update(edited(tree, { '/feature.json': setting(changes) }));
const allCode = (tree: Tree) => codeIn(tree, '/src/app');

beforeAll(async () => {
  empty = await appWith({ name: 'project', api: '/api/projects', skipTests: true });
  app = await tickets({});
});

describe('an update writes its new lines as you would, after', () => {
  const grown = {
    fields: [title, status, notes, due, { name: 'size', type: 'enum', values: ['s', 'm'] }],
    paginate: true,
  };
  let wanted: Tree;
  beforeAll(async () => (wanted = await tickets(grown)));

  it.each(Object.entries(refactorings))('%s', async (_, refactor) => {
    const mine = refactor(app);
    expect(filesOf(mine)).not.toEqual(filesOf(app));

    const { tree, warnings } = await changed(mine, grown);

    expect(allCode(tree)).toEqual(allCode(refactor(wanted)));
    expect(warnings).toEqual([]);
  });

  it('all of those at once, which it lists', async () => {
    const { tree, output } = await changed(inTurn(...Object.values(refactorings))(app), grown);

    expect(compileErrors(tree)).toEqual([]);
    expect(output).toMatch(
      /follows what you have moved or renamed:[^]*domain\/ticket.ts → src\/app\/model\/issue.ts[^]*ticket → row/,
    );
  });

  it('a search and replace of the name in all code and paths', async () => {
    const code = inFiles(/\/ticket\/|app\./, (text) =>
      text
        .replace(/(?<!features\/)ticket(?!Id)/g, 'issue')
        .replaceAll('Ticket', 'Issue')
        .replaceAll('TICKET', 'ISSUE'),
    );
    const files = Object.entries(filesOf(code(app))).filter(([path]) =>
      path.startsWith(`${ticket}/`),
    );
    const renamed = files.flatMap(([path, text]) => [
      [path, null],
      [ticket + path.slice(ticket.length).replace('ticket', 'issue'), text],
    ]);

    const { tree } = await update(withFiles(code(app), Object.fromEntries(renamed)), {
      addFields: 'due:date,projectId:ref(project)',
    });

    expect(compileErrors(tree)).toEqual([]);
    expect(textOf(tree, 'issue-list-page.html')).toContain('issue.due');
  });

  it('a declaration taken out of its file', async () => {
    const draft = "export type TicketDraft = Omit<Ticket, 'id'>;\n";
    const reading = await tickets({ methods: ['get', 'getList', 'create'], skipTests: true });
    const mine = withFiles(
      inTurn(
        renaming(
          /import \{(.*) TicketDraft,?(.*)\} from '(.*)';/,
          "import {$1$2} from '$3';\nimport { TicketDraft } from '$3-draft';",
        ),
        inFiles(/domain\/ticket\.ts/, replacing([draft, ''])),
      )(reading),
      { [`${ticket}/domain/ticket-draft.ts`]: `import { Ticket } from './ticket';\n\n${draft}` },
    );

    const { tree } = await update(mine, { methods: 'get,getList,create,update' });

    expect(compileErrors(tree)).toEqual([]);
  });
});

describe('with Material and Signal Forms', () => {
  const kitted = (changes: object) => {
    const packages = replacing([
      /"@angular\/core": "\^\d+/,
      '"@angular/material": "^22.0.0", "@angular/core": "^22',
    ]);
    return generate(withFiles(empty, { '/package.json': packages }), {
      ...usual,
      ui: 'material',
      forms: 'signals',
      ...changes,
    });
  };
  const edit = inTurn(
    refactorings['a renamed vm'],
    refactorings['a renamed entity'],
    renaming(/<th /g, '<th i18n ', /ticket-list-page/),
    renaming(/\bpath\b(?=[.)])/g, 'field', /ticket-form\.ts/),
    refactorings['moved pages'],
    refactorings['inlined templates'],
  );

  it('your names and marks outlast paging, a renamed field, a removed one and a new rule', async () => {
    const changes = { fields: [{ name: 'subject', maxLength: 80 }, status, notes], paginate: true };
    const mine = edited(edit(await kitted({})), { '/feature.json': setting(changes) });

    const { tree } = await update(mine, { renameField: 'title:subject' });

    expect(codeIn(tree)).toEqual(codeIn(edit(await kitted(changes))));
  });
});

describe('a removed field', () => {
  const withoutPoints = () => tickets({ fields: [title, status, notes] });

  it('takes along marks for translation, classes, pipes and comments, and says so', async () => {
    const mine = edited(app, {
      'list-page.html': replacing(
        [/<th ([^>]*>Points)/, '<th i18n $1'],
        ['points | number', "points | number: '1.0-0'"],
      ),
      'detail-page.html': replacing(
        ['<dt>Points', '<!-- Ask first. -->\n<dt class="wide">Points'],
        [/\{\{ ticket.points.*?\}\}/, '<strong>$&</strong>'],
      ),
      'form-page.html': replacing(
        ['label="Points"', `[label]="'Points' | translate" i18n-label`],
        ['formControlName="points"', '$& class="narrow"'],
      ),
      'domain/ticket.ts': replacing([
        / {2}readonly points.*/,
        '  /** In days. */\n$& // Whole ones',
      ]),
    });

    const { tree, warnings } = await update(mine, { removeFields: 'points' });

    expect(codeIn(tree)).toEqual(codeIn(await withoutPoints()));
    for (const text of [
      '/** In days. */',
      '// Whole ones',
      'Ask first',
      'i18n-label',
      "'1.0-0'",
      '<strong>',
    ]) {
      expect(warnings.find((each) => each.includes(text))).toMatch(
        /^src\S+:\d+: The update removes/,
      );
    }
  });

  it('conflicts with markup that does more than before', async () => {
    const mine = edited(app, {
      'form-page.html': replacing(['formControlName="points"', '$& (blur)="estimate()"']),
    });

    await expect(update(mine, { removeFields: 'points' })).rejects.toThrow(/form-page.html:\d/);
  });

  it("leaves the component's import that your own markup needs", async () => {
    const mine = edited(app, {
      'list-page.html': replacing(['<h1>Tickets', '$& {{ 1000|number }}']),
    });

    const { tree } = await update(mine, { removeFields: 'points' });

    expect(compileErrors(tree)).toEqual([]);
  });
});

describe('new markup', () => {
  const withoutPipe = () =>
    edited(app, {
      'list-page.html': replacing([' | number', '']),
      'list-page.ts': replacing([/\s*ArchDecimalPipe,/g, '']),
    });

  it('gets an import that you had removed', async () => {
    const { tree, warnings } = await update(withoutPipe(), { addFields: 'hours:number' });

    expect(compileErrors(tree)).toEqual([]);
    expect(warnings).toEqual([]);
  });

  it('does not get one that it does not need', async () => {
    const { tree } = await update(withoutPipe(), { addFields: 'owner:string' });

    expect(textOf(tree, 'list-page.ts')).not.toContain('DecimalPipe');
  });
});

describe('a warning gives the place of', () => {
  it('a file that cannot be found', async () => {
    const { warnings } = await update(edited(app, { 'form-page.html': null }), {
      addFields: 'due:date',
    });

    expect(warnings).toEqual([expect.stringContaining(pathOf(app, 'form-page.html').slice(1))]);
  });

  it('your own use of what the update takes away', async () => {
    const mine = edited(app, {
      'list-page.html': replacing(['<tbody>', '<caption>{{ tickets.length }}</caption>$&']),
    });

    const { tree, warnings } = await update(mine, { paginate: true });

    const [place] = compileErrors(tree)[0].split(': ');
    expect(warnings).toEqual([expect.stringContaining(`${place}: tickets`)]);
  });

  it('new code that uses what you have taken away', async () => {
    const mine = edited(app, {
      '/ticket-form.ts': (text) =>
        text.replace(/const fb.*/, '').replaceAll('fb.', 'new FormBuilder().nonNullable.'),
    });

    const { warnings } = await update(mine, { addFields: 'due:date' });

    expect(warnings).toEqual([expect.stringMatching(/ticket-form.ts:\d+: fb is not/)]);
  });

  it('a name of yours that the new code has another use for', async () => {
    const mine = renaming(/\btickets\b(?= =|;|\.|")/g, 'projectLookup', /list-view-model\.ts/)(app);

    const { warnings } = await update(mine, {
      addFields: 'projectId:ref(project)',
      conflictMarkers: true,
    });

    expect(warnings[0]).toMatch(/list-view-model.ts:\d+: .*"projectLookup"/);
  });
});

it('a file of yours that only looks like one that is no longer needed is kept', async () => {
  const mine = inTurn(
    moving(/delete-ticket\.ts/, 'archive-ticket.ts'),
    renaming(/\bDeleteTicket\b/g, 'ArchiveTicket'),
  )(app);

  const { tree, warnings } = await update(mine, { methods: 'get,getList,create,update' });

  expect(tree.exists(`${ticket}/domain/archive-ticket.ts`)).toBe(true);
  expect(warnings[0]).toContain('archive-ticket.ts is no longer needed');
});

describe('--rename-field', () => {
  const edit = (name: string, type: string) => (tree: Tree) =>
    edited(tree, {
      'domain/ticket.ts': replacing(
        [`  readonly ${name}`, '  /** One line. */\n$&'],
        [/$/, `\nexport const isOpen = (ticket: Ticket, is: ${type}) => ticket.${name} === is;\n`],
      ),
      'form-page.html': replacing(
        [/label="(Title|Subject)"/, 'label="Headline" class="wide"'],
        [/<input type="text"/, '$& autofocus'],
      ),
      'list-page.html': replacing([
        `ticket.${name} | archShort`,
        `ticket.${name}.trim() | archShort`,
      ]),
      'detail-page.html': replacing([/<dt>(Title|Subject)<\/dt>\s*<dd>.*/, '']),
      '/ticket-form.ts': replacing([
        "'', requiredText",
        "'', [requiredText, Validators.minLength(3)]",
      ]),
      'ticket-labels.ts': replacing(["'Closed'", "'Done'"]),
    });

  it('keeps the edits of each field, and renames it in your own code', async () => {
    const { tree, output, warnings } = await update(edit('title', 'TicketStatus')(app), {
      renameField: 'title:subject,status:state',
    });

    const wanted = await tickets({
      fields: [{ name: 'subject' }, { ...status, name: 'state' }, points, notes],
    });
    expect(codeIn(tree)).toEqual(codeIn(edit('subject', 'TicketState')(wanted)));
    expect(output).toBe('ticket: renamed title to subject, status to state.');
    expect(warnings).toEqual([]);
    expect((await update(tree)).output).toBe('ticket is up to date.');
  });

  it('goes with other changes, also when feature.json has the new name already', async () => {
    const subject = { name: 'subject', maxLength: 80 };
    const mine = edited(edit('title', 'string')(app), {
      '/feature.json': setting({ fields: [subject, status, points, notes] }),
    });

    const { tree, output } = await update(mine, {
      renameField: 'title:subject',
      addFields: 'due:date',
    });

    expect(output).toBe('ticket: renamed title to subject; added due; changed subject.');
    expect(textOf(tree, '/ticket-form.ts')).toMatch(
      /subject: fb.control\('', \[[^\]]*maxLength\(80\)[^\]]*minLength\(3\)/,
    );
    expect(compileErrors(tree)).toEqual([]);
  });

  it('keeps a sample that you have changed', async () => {
    const mine = edited(app, { 'ticket-samples.ts': replacing(['First title', 'Login fails']) });

    const { tree } = await update(mine, { renameField: 'title:shortName' });

    expect(textOf(tree, 'ticket-samples.ts')).toContain("shortName: 'Login fails'");
  });

  it('renames the field in the rest of the spec', async () => {
    const endpoints = (name: string) => ({
      getList: { filters: { [name]: 's' }, sort: { param: 'by', fields: [name] } },
    });
    const paged = await tickets({
      paginate: true,
      endpoints: endpoints('status'),
      columns: ['title', 'status'],
      skipTests: true,
    });

    const { tree } = await update(paged, { renameField: 'status:state' });

    expect(JSON.parse(textOf(tree, '/feature.json'))).toMatchObject({
      endpoints: endpoints('state'),
      columns: ['title', 'state'],
    });
  });

  it('keeps your settings of a field that a spec file has renamed', async () => {
    const mine = edited(app, {
      '/feature.json': setting({
        fields: [{ ...title, label: 'Headline' }, status, points, notes],
      }),
    });
    const spec = JSON.stringify({
      version: 1,
      ...usual,
      fields: [{ name: 'subject' }, status, points, notes],
    });

    const { tree, warnings } = await update(mine, { renameField: 'title:subject', spec });

    expect(textOf(tree, 'form-page.html')).toMatch(/"Headline">\s*<input [^>]*"subject"/);
    expect(warnings).toEqual([]);
  });

  it('leaves strings, keys and the properties of other things, and points at them', async () => {
    const script = [
      "export const heading = 'ticket.title';",
      'export const isGone = (value: any) => value.status === 404;',
      "export const isOk = (all: any[]) => all.some((value) => value.status === 'fulfilled');",
      "export const stored = { ticketStatus: 'TicketStatus' };",
      'export const titleOf = (ticket: Document) => ticket.title;\n',
    ].join('\n');
    const markup = '<h2 i18n="@@ticket.title">Share</h2>\n<input formControlName="title" />\n';
    const mine = withFiles(app, {
      [`${ticket}/share.ts`]: script,
      [`${ticket}/share.html`]: markup,
      [pathOf(app, 'form-view-model.ts')]: (text) => `${text}\n${script}`,
    });

    const { tree, warnings } = await update(mine, { renameField: 'title:subject,status:state' });

    expect(textOf(tree, 'share.ts')).toBe(script);
    expect(textOf(tree, 'share.html')).toBe(markup);
    expect(textOf(tree, 'form-view-model.ts')).toContain(script);
    for (const place of ['ts:1', 'ts:2', 'ts:3', 'ts:5', 'html:1', 'html:2']) {
      expect(warnings.join()).toContain(`share.${place}`);
    }
  });

  it('points at a use that it cannot be sure of', async () => {
    const mine = withFiles(app, { [`${ticket}/badge.html`]: '<hr>\n{{ item.notes }}\n' });

    const { warnings } = await update(mine, { renameField: 'notes:remarks' });

    expect(warnings).toEqual([expect.stringMatching(/"notes":\n {2}\S*badge.html:2$/)]);
  });

  it.each([
    [{ renameField: 'title' }, 'Write "title" as old:new'],
    [{ renameField: 'titel:subject' }, 'Did you mean "title"?'],
    [{ renameField: 'title:notes' }, 'There is a field "notes" already'],
    [{ renameField: 'title:id' }, 'There is a field "id" already'],
    [{ renameField: 'title:a,notes:a' }, 'There is a field "a" already'],
    [{ renameField: 'title:a,title:b' }, '"title" is renamed twice'],
    [{ renameField: 'title:__proto__' }, '__proto__'],
    [{ renameField: 'title:a', removeFields: 'title' }, '"title" is also'],
    [{ renameField: 'title:a', update: false }, '--rename-field needs --update.'],
  ])('refuses %j', async (options, message) => {
    await expect(update(app, options)).rejects.toThrow(message);
  });
});

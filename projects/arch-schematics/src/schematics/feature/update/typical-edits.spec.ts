import type { Tree } from '@angular-devkit/schematics';
import * as angular from 'prettier/plugins/angular';
import * as babel from 'prettier/plugins/babel';
import * as estree from 'prettier/plugins/estree';
import * as html from 'prettier/plugins/html';
import { format } from 'prettier/standalone';
import { filesOf, withFiles } from '../../../../test/schematic-runner';
import {
  appWith,
  codeIn,
  type Edit,
  edited,
  generate,
  replacing,
  setting,
  ticket,
  update,
} from '../../../../test/updating';

const title = { name: 'title' };
const status = { name: 'status', type: 'enum', values: ['open', 'closed'] };
const points = { name: 'points', type: 'integer' };
const notes = { name: 'notes', type: 'text', optional: true };
const due = { name: 'due', type: 'date' };
const projectId = { name: 'projectId', type: 'ref', feature: 'project' };
const fields = [title, status, points, notes];
const usual = { name: 'ticket', api: '/api/tickets', fields };

const newField = { fields: [...fields, due] };
const newRelation = { fields: [...fields, projectId] };
const newValue = {
  fields: [title, { ...status, values: ['open', 'closed', 'blocked'] }, points, notes],
};
const newRule = { fields: [{ ...title, maxLength: 80 }, status, points, notes] };

const fieldOf = (label: string) => `<arch-field label="${label}"[^]*?</arch-field>`;
const beforeEnd = (code: string) => replacing([/\}\s*$/, `\n${code}\n}\n`]);
const files = (edits: Record<string, Edit>) => (tree: Tree) => edited(tree, edits);

async function reformat(tree: Tree) {
  const own = Object.entries(filesOf(tree)).filter(([path]) =>
    /\/ticket\/.*\.(ts|html)$/.test(path),
  );
  const style = {
    useTabs: true,
    semi: false,
    printWidth: 60,
    endOfLine: 'crlf',
    trailingComma: 'none',
    arrowParens: 'avoid',
  } as const;
  const plugins = [angular, babel, estree, html] as never[];
  const texts = own.map(async ([path, text]) => {
    const parser = path.endsWith('.ts') ? 'babel-ts' : 'angular';
    return [path, await format(text, { ...style, parser, plugins })];
  });
  return withFiles(tree, Object.fromEntries(await Promise.all(texts)));
}

function reverseImports(tree: Tree) {
  const reversed = (text: string) => {
    const imports = text.match(/^import [^;]*;\n/gm) ?? [];
    const turned = imports.map((line) =>
      line.replace(
        /\{([^}]*)\}/,
        (_, names: string) => `{ ${names.match(/\w+/g)!.reverse().join(', ')} }`,
      ),
    );
    return text.replace(imports.join(''), turned.reverse().join(''));
  };
  const paths = Object.keys(filesOf(tree)).filter(
    (path) => path.startsWith(ticket) && path.endsWith('.ts'),
  );
  return withFiles(tree, Object.fromEntries(paths.map((path) => [path, reversed])));
}

type Pair = [name: string, edit: (tree: Tree) => Tree | Promise<Tree>, to: object, from?: object];

const pairs: Pair[] = [
  [
    'an action in each row, and a new field',
    files({
      'list-page.html': replacing(
        [/<\/tr>(\s*<\/thead>)/, '<th scope="col">Actions</th></tr>$1'],
        [/<\/tr>(\s*\})/, '<td><button (click)="vm.close(ticket.id)">Close</button></td></tr>$1'],
      ),
      'list-view-model.ts': beforeEnd('close(id: string): void { console.log(id); }'),
    }),
    newField,
  ],
  [
    'a field moved to the top of the form, and a new field',
    files({
      'form-page.html': replacing([
        new RegExp(`(${fieldOf('Title')}[^]*?)(${fieldOf('Notes')})`),
        '$2\n$1',
      ]),
    }),
    newField,
  ],
  [
    'a reworded label, and a new rule for that field',
    files({ 'form-page.html': replacing(['label="Title"', 'label="Summary"']) }),
    newRule,
  ],
  [
    'a column of your own, and a new field',
    files({
      'list-page.html': replacing(
        [/Title<\/th>/, '$&<th scope="col">Length</th>'],
        [/<\/a>\s*<\/td>/, '$&<td>{{ ticket.title.length }}</td>'],
      ),
    }),
    newField,
  ],
  [
    'a column and a class of your own, and paging',
    files({
      'list-page.html': replacing(
        [/Title<\/th>/, '$&<th scope="col">Length</th>'],
        [/<\/a>\s*<\/td>/, '$&<td>{{ ticket.title.length }}</td>'],
        [/(?=\s+(\*archAsync|\[pager\]))/, ' class="wide"'],
        ['track ticket.id', '$&; let odd = $odd'],
      ),
    }),
    { ...newField, paginate: true },
  ],
  [
    'a validator of your own beside the only one, and a new rule for that field',
    files({
      'ticket-form.ts': replacing([
        /(points: fb.control<.*?>\(null, )\[?(.*?)\]?\),\n/,
        '$1[$2, mine]),\n',
      ]),
    }),
    { fields: [title, status, { name: 'points', type: 'number', minimum: 1 }, notes] },
    { fields: [title, status, { name: 'points', type: 'number' }, notes] },
  ],
  [
    'the last column taken out, and a new field',
    files({
      'list-page.html': replacing([/<th [^>]*>Points<\/th>/, ''], [/<td [^>]*"Points".*/, '']),
    }),
    newField,
  ],
  [
    'the fields wrapped in a fieldset, and a new one among them',
    files({
      'form-page.html': replacing([
        new RegExp(`${fieldOf('Title')}[^]*${fieldOf('Notes')}`),
        '<fieldset><legend>Basics</legend>\n$&\n</fieldset>',
      ]),
    }),
    { fields: [title, status, due, points, notes] },
  ],
  [
    'every file reformatted, and one field in place of another',
    reformat,
    { fields: [title, status, notes, due] },
  ],
  ['imports in another order, and a new relation', reverseImports, newRelation],
  [
    'a validator of your own, and a new rule for that field',
    files({
      'ticket-form.ts': replacing([
        /(title: fb.control\('', )\[?(.*?)\]?\),\n/,
        '$1[$2, Validators.pattern(/^[A-Z]/)]),\n',
      ]),
    }),
    newRule,
  ],
  [
    'a repository method of your own, and a new method',
    files({
      '/ticket-repository.ts': beforeEnd('abstract archive(id: string): Observable<unknown>;'),
      'http-ticket-repository.ts': replacing([
        '  private urlOf',
        '  archive(id: string): Observable<unknown> { return this.http.post(`${this.urlOf(id)}/archive`, {}); }\n\n$&',
      ]),
      'in-memory-ticket-repository.ts': replacing([
        '  private find',
        '  archive(id: string): Observable<unknown> { return of(id); }\n\n$&',
      ]),
    }),
    { methods: ['get', 'getList', 'create', 'update', 'delete'] },
    { methods: ['get', 'getList', 'create', 'update'] },
  ],
  [
    'a property and a function added to the entity, and a new field',
    files({
      'domain/ticket.ts': replacing(
        [
          /(interface Ticket \{[^}]*)\}/,
          '$1  /** Set by the server. */\n  readonly votes?: number;\n}',
        ],
        [/$/, "\nexport const isOpen = (ticket: Ticket): boolean => ticket.status === 'open';\n"],
      ),
    }),
    newField,
  ],
  [
    'a header on a request, and another verb for it',
    files({
      'http-ticket-repository.ts': replacing([
        /(this\.urlOf\(ticket\.id\), \w+)\)/,
        "$1, { headers: { 'X-Reason': 'edit' } })",
      ]),
    }),
    { endpoints: { update: { verb: 'PATCH' } } },
  ],
  [
    'a test of your own, and a new required field',
    files({
      'form-page.spec.ts': replacing([
        /\}\);\s*$/,
        "\n  it('has a title', async () => {\n    const page = await openTicketPage('/new', repository);\n    await fillIn(page);\n    expect(page.url).toBe('/tickets/new');\n  });\n});\n",
      ]),
    }),
    newField,
  ],
  [
    'a badge and other words for the status, and a new status',
    files({
      'list-page.html': replacing([
        /\{\{ ticket\.status.*?\}\}/,
        '<span [class]="ticket.status">$&</span>',
      ]),
      'ticket-labels.ts': replacing(["'Closed'", "'Done'"]),
    }),
    newValue,
  ],
  [
    'a section added to the detail page, and a removed field',
    files({
      'detail-page.html': replacing([
        '</dl>',
        '<dt>Length</dt><dd>{{ ticket.title.length }}</dd></dl>\n<section><h2>History</h2></section>',
      ]),
    }),
    { fields: [title, status, points] },
  ],
  [
    'a route of your own, and the pages for writing',
    files({
      'ticket.routes.ts': replacing([
        'children: [',
        "$&\n{ path: 'board', loadComponent: () => import('./board') },",
      ]),
    }),
    { methods: ['get', 'getList', 'create', 'update', 'delete'] },
    { methods: ['get', 'getList'] },
  ],
  [
    'another starting value, and that field made optional',
    files({ 'ticket-form.ts': replacing([/(status: fb.control<.*?>\()null/, "$1'open'"]) }),
    { fields: [title, { ...status, optional: true }, points, notes] },
  ],
  [
    'a page size and a wider search, and a new relation',
    files({
      'list-view-model.ts': replacing([
        /searchIn: \(ticket\) => \[/,
        'pageSize: 50,\n$&ticket.id, ',
      ]),
    }),
    newRelation,
  ],
  [
    'a service and another message in the form, and a new relation',
    files({
      'form-view-model.ts': replacing(
        [/^/, "import { Title } from '@angular/platform-browser';\n"],
        [/ViewModel \{/, '$&\n  readonly tab = inject(Title);'],
        ['Ticket saved.', 'Thank you.'],
      ),
    }),
    newRelation,
  ],
  [
    'i18n marks on every label, and a new label',
    files({
      'form-page.html': replacing([/<arch-field /g, '$&i18n-label ']),
      'list-page.html': replacing([/<th /g, '$&i18n ']),
      'detail-page.html': replacing([/<dt>/g, '<dt i18n>']),
    }),
    { fields: [title, status, { ...points, label: 'Estimate' }, notes] },
  ],
];

describe('updating gives what the same edit of a new feature would, for', () => {
  let app: Tree;
  const generated = new Map<string, Tree>();
  const tickets = async (changes: object = {}) => {
    const key = JSON.stringify(changes);
    if (!generated.has(key)) generated.set(key, await generate(app, { ...usual, ...changes }));
    return generated.get(key)!;
  };
  beforeAll(async () => (app = await appWith({ name: 'project', api: '/api/projects' })));

  it.each(pairs.map(([name, ...pair]) => [name, pair] as const))(
    '%s',
    async (_, [edit, to, from]) => {
      const mine = await edit(await tickets(from));

      const { tree } = await update(edited(mine, { '/feature.json': setting(to) }));

      expect(codeIn(tree)).toEqual(codeIn(await edit(await tickets(to))));
    },
  );
});

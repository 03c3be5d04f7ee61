import type { Tree } from '@angular-devkit/schematics';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { newApp, runSchematic } from '../../../test/schematic-runner';
import { appWith, edited, setting, textOf, update } from '../../../test/updating';

const fields = 'title,status:enum(new|done),size:integer,owner,paid:boolean,due_date:date';
const usual = ['Title', 'Status', 'Size', 'Owner', 'Paid', 'Due date'];
const ticket = { name: 'ticket', fields, skipTests: true };

function headers(tree: Tree) {
  const cells = textOf(tree, 'list-page.html').matchAll(/<th\s[^>]*>([^<]*)</g);
  return [...cells].map(([, header]) => header.trim());
}

function linked(tree: Tree) {
  return /<a \[routerLink\][^>]*>\s*\{\{\s*\(?ticket\.(\w+)/.exec(
    textOf(tree, 'list-page.html'),
  )?.[1];
}

describe('"columns"', () => {
  it.each([
    [['status', 'title'], ['Status', 'Title'], 'title'],
    [['owner', 'size'], ['Owner', 'Size'], 'owner'],
    [['id', 'due_date'], ['Id', 'Due date'], 'id'],
    [['paid', 'size'], ['Title', 'Paid', 'Size'], 'title'],
  ])('%j gives the columns %j, and links %s', async (columns, expected, link) => {
    const tree = await appWith({ ...ticket, columns });

    expect(headers(tree)).toEqual(expected);
    expect(linked(tree)).toBe(link);
    expect(textOf(tree, 'detail-page.html')).toContain('<h1>{{ (ticket.title | archShort) ||');
  });

  it('is a flag too, and can show lists, long texts and objects, of which only texts sort', async () => {
    const { tree } = await runSchematic(
      'feature',
      {
        ...ticket,
        fields: 'title,tags:string[],notes:text,more:json',
        columns: 'title,tags,notes,more',
      },
      await newApp(),
    );

    expect(headers(tree)).toEqual(['Title', 'Tags', 'Notes', 'More']);
    expect(textOf(tree, 'list-view-model.ts')).toContain("sort: ['title', 'notes']");
  });

  it.each([
    [['titel'], /There is no field "titel"\. Did you mean "title"\?/],
    [['title', 'title'], /"title" is listed twice/],
    [['pin'], /"pin" cannot be a column, because it is a password/],
    [['bio'], /"bio" cannot be a column, because it is detailOnly/],
    [[], /Choose at least one column/],
  ])('refuses %j', async (columns, message) => {
    const own = ['title', { name: 'pin', format: 'password' }, { name: 'bio', detailOnly: true }];

    await expect(appWith({ ...ticket, fields: own, columns })).rejects.toThrow(message);
  });
});

describe("an update leaves the table's columns", () => {
  let app: Tree;
  let grown: Awaited<ReturnType<typeof update>>;

  beforeAll(async () => {
    app = await appWith({ name: 'project', skipTests: true }, ticket);
    grown = await update(app, { fields: fields.replace('size', 'name,rank:integer,size') });
  });

  it('when fields come before them, and says so', async () => {
    expect(headers(grown.tree)).toEqual(usual);
    expect(linked(grown.tree)).toBe('title');
    expect(grown.output).toContain('The table keeps its columns, and does not show name, rank.');
    expect(JSON.parse(textOf(grown.tree, 'feature.json')).columns).toHaveLength(6);
    expect((await update(grown.tree)).output).toContain('up to date');
  });

  it('when a ref, which would come first, is added at the end', async () => {
    const { tree } = await update(app, { addFields: 'projectId:ref(project)' });

    expect(headers(tree)).toEqual(usual);
  });

  it('each time that a spec file without them is applied', async () => {
    const spec = JSON.stringify({ version: 1, ...ticket, fields: `rank:integer,${fields}` });

    const { tree } = await update((await update(app, { spec })).tree, { spec });

    expect(headers(tree)).toEqual(usual);
  });

  it('but for that of a field that is removed', async () => {
    const { tree } = await update(grown.tree, { removeFields: 'owner' });

    expect(headers(tree)).toEqual(usual.filter((header) => header !== 'Owner'));
  });

  it('until "columns" is changed, or taken out', async () => {
    const chosen = await update(grown.tree, { columns: 'title,rank' });
    const freed = await update(
      edited(grown.tree, { 'feature.json': setting({ columns: undefined }) }),
    );

    expect(headers(chosen.tree)).toEqual(['Title', 'Rank']);
    expect(headers(freed.tree)).toEqual(['Title', 'Status', 'Name', 'Rank', 'Size', 'Owner']);
  });

  it('and adds one while there is room', async () => {
    const small = await appWith({ ...ticket, fields: 'title,paid:boolean' });

    const { tree } = await update(small, { fields: 'title,size:integer,paid:boolean' });

    expect(headers(tree)).toEqual(['Title', 'Size', 'Paid']);
    expect(JSON.parse(textOf(tree, 'feature.json')).columns).toBeUndefined();
  });
});

describe('an update from a description', () => {
  const describing = (...names: string[]) => {
    const properties = Object.fromEntries(
      ['id', ...names].map((name) => [name, { type: 'string' }]),
    );
    const schema = {
      type: 'array',
      items: { type: 'object', required: ['id', ...names], properties },
    };
    const responses = { 200: { description: '', content: { 'application/json': { schema } } } };
    const paths = { '/tickets': { get: { responses } } };
    writeFileSync(
      openapi,
      JSON.stringify({ openapi: '3.0.0', info: { title: '', version: '1' }, paths }),
    );
  };
  const folder = mkdtempSync(join(tmpdir(), 'arch-columns-'));
  const openapi = join(folder, 'api.json');
  afterAll(() => rmSync(folder, { recursive: true }));

  it('keeps the columns when it gains fields, and drops that of a field that it loses', async () => {
    describing('title', 'a', 'b', 'c', 'd', 'due_date');
    const first = await runSchematic(
      'feature',
      { name: 'ticket', openapi, skipTests: true },
      await newApp(),
    );
    describing('title', 'a', 'b', 'c', 'x', 'y', 'd', 'due_date');
    const gained = await update(first.tree, { openapi });
    describing('title', 'a', 'c', 'x', 'y', 'd', 'due_date');
    const lost = await update(gained.tree, { openapi });

    expect(headers(gained.tree)).toEqual(['Title', 'A', 'B', 'C', 'D', 'Due date']);
    expect(headers(lost.tree)).toEqual(['Title', 'A', 'C', 'D', 'Due date']);
  });
});

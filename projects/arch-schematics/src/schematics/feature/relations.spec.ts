import { posix } from 'node:path';
import { filesOf, newApp, runSchematic } from '../../../test/schematic-runner';

const root = '/src/app/features';

/** Generates the features in turn, and gives the files of all and the output of the last. */
async function generate(...features: object[]) {
  let result = { tree: await newApp(), output: '', warnings: [] as string[] };
  for (const options of features) result = await runSchematic('feature', options, result.tree);
  const all = filesOf(result.tree);
  return { ...result, all, read: (path: string) => all[`${root}/${path}`] };
}

const lean = { skipTests: true };
const project = { ...lean, name: 'project', idType: 'number' };
const list = (name: string, file: string) => `${name}/presentation/list/${name}-list-${file}`;

describe('related features', () => {
  let tracker: Awaited<ReturnType<typeof generate>>;

  beforeAll(async () => {
    tracker = await generate(
      { name: 'project', idType: 'number' },
      { name: 'ticket', fields: 'title,projectId:ref(project),blockerIds?:ref(ticket)[]' },
      { name: 'comment', fields: 'body:text', route: 'tickets/:ticketId/comments' },
      { name: 'project', idType: 'number', fields: 'name,firstId?:ref(ticket)', force: true },
    );
  });

  it("gives a ref the type of its feature's id", () => {
    expect(tracker.read('ticket/domain/ticket.ts')).toContain('projectId: number;');
    expect(tracker.read('ticket/domain/ticket.ts')).toContain('blockerIds?: string[];');
    expect(tracker.read('comment/domain/comment.ts')).toContain('ticketId: string;');
  });

  it('has no import cycle, though two refer to each other and one to itself', () => {
    const importsOf = (path: string) =>
      [...(tracker.all[path] ?? '').matchAll(/(?:from |import\()'(\.[^']*)'/g)].map(
        ([, to]) => `${posix.join(posix.dirname(path), to)}.ts`,
      );
    const cycles: string[] = [];
    const done = new Set<string>();
    const visit = (path: string, trail: string[]) => {
      if (trail.includes(path)) cycles.push([...trail, path].join(' → '));
      if (done.has(path)) return;
      done.add(path);
      for (const next of importsOf(path)) visit(next, [...trail, path]);
    };
    for (const path of Object.keys(tracker.all)) visit(path, []);

    expect(importsOf(`${root}/${list('project', 'view-model.ts')}`)).toContain(
      `${root}/ticket/ticket-lookup.ts`,
    );
    expect(cycles).toEqual([]);
  });

  it('writes no file twice', () => {
    const texts = Object.entries(tracker.all).filter(([path]) => path.startsWith(root));
    const twins = texts.filter(([path, text]) => texts.some(([p, t]) => p !== path && t === text));

    expect(twins.map(([path]) => path)).toEqual([]);
    expect(Object.keys(tracker.all).filter((path) => path.includes('driver'))).toEqual([
      '/src/app/testing/page-driver.ts',
    ]);
  });

  it('takes a parent from the route, and offers no input for it', () => {
    const form = tracker.read('comment/presentation/form/comment-form-page.html');

    expect(tracker.read('comment/comment-path.ts')).toContain("'tickets/:ticketId/comments'");
    expect(form).toContain('Body');
    expect(form).not.toContain('ticketId');
  });

  it('mounts a feature whose API is nested under its parent', async () => {
    const { output, read } = await generate(project, {
      ...lean,
      name: 'ticket',
      api: '/api/projects/{projectId}/tickets',
    });

    expect(output).toContain('/projects/:projectId/tickets');
    expect(read('ticket/data/ticket-api-url.ts')).toContain("'/api/projects'");
  });

  it('leaves a placeholder in a spec alone, unless a field says that it is a parent', async () => {
    const spec = JSON.stringify({ version: 1, ...lean, name: 'pet', api: '/shops/{shopId}/pets' });
    const { output, read } = await generate({ spec });

    expect(output).toMatch(/4200\/pets$/m);
    expect(read('pet/data/pet-api-url.ts')).toContain("'/shops/{shopId}/pets'");
  });

  it('adds what a ref needs to a feature that has only its domain', async () => {
    const { read, all } = await generate(
      { ...project, layers: 'domain' },
      { ...lean, name: 'ticket', fields: 'projectId:ref(project)' },
    );

    expect(read('project/project-lookup.ts')).not.toContain('link:');
    expect(read('project/data/in-memory-project-repository.ts')).toContain(
      "from '../domain/project'",
    );
    expect(all['/src/app/app.config.ts']).toContain('provideProjectFeature()');
  });

  it.each([
    [false, true],
    [true, false],
  ])('with paginate %s in a ref, sorts and searches by its name: %s', async (paginate, does) => {
    const { read } = await generate(
      { ...project, paginate },
      { ...lean, name: 'ticket', fields: 'title,projectId:ref(project)' },
    );
    const model = read(list('ticket', 'view-model.ts'));
    const page = read(list('ticket', 'page.html'));

    expect(page).toContain('key="title"');
    expect([page.includes('key="projectId"'), /searchIn:.*nameOf/.test(model)]).toEqual([
      does,
      does,
    ]);
  });

  it('refuses a ref to another feature of its own name', async () => {
    await expect(
      generate(project, { name: 'admin/project', fields: 'baseId:ref(project)' }),
    ).rejects.toThrow('Two features would be called Project');
  });
});

describe('a generated list', () => {
  const fields = 'title,done:boolean,status:enum(open|in-progress|USD),points:integer';
  const paging = { style: 'page', param: 'page' };
  const withEndpoint = (getList: object, more = {}) => ({
    spec: JSON.stringify({
      version: 1,
      ...lean,
      name: 'task',
      fields,
      endpoints: { getList },
      ...more,
    }),
  });

  it('offers only what a server that pages it can do', async () => {
    const { read } = await generate(
      withEndpoint({ paging, sort: { param: 'o', fields: ['points'] }, filters: { done: 'd' } }),
    );

    const page = read(list('task', 'page.html'));
    expect(page.match(/<arch-(search|filter[^[]*)|key="\w+"/g)).toEqual([
      '<arch-filter label="Done" ',
      'key="points"',
    ]);
  });

  it('scrolls, and says so, where numbered pages have no known size', async () => {
    const { read, warnings } = await generate(withEndpoint({ paging }, { numberedPages: true }));

    expect(read(list('task', 'page.html'))).toContain('<arch-paged-list');
    expect(warnings).toContainEqual(expect.stringContaining('--page-size'));
  });

  it("spells an enum's values out, but not its codes", async () => {
    const { read } = await generate({ ...lean, name: 'task', fields });

    expect(read('task/presentation/task-labels.ts')).toMatch(
      /open: 'Open',\s+'in-progress': 'In progress',\s+USD: 'USD'/,
    );
  });

  it.each([
    [{ paging, sort: { param: 'o', fields: ['pints'] } }, {}, 'Did you mean "points"?'],
    [{ paging, filters: { title: 't' } }, {}, '"title" is string'],
    [{ paging }, { numberedPages: true, paginate: false }, 'It needs paging'],
    [{}, { route: 'lists/:listId/tasks' }, '":listId" needs a field'],
  ])('refuses %j with %j', async (getList, more, message) => {
    await expect(generate(withEndpoint(getList, more))).rejects.toThrow(message);
  });
});

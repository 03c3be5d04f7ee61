import type { Tree } from '@angular-devkit/schematics';
import { compileErrors } from '../../../test/compiling';
import { releasedApps } from '../../../test/released-apps';
import { newApp, runSchematic, withFiles } from '../../../test/schematic-runner';
import { features, generate, replacing } from '../../../test/updating';

const read = (tree: Tree, path: string) =>
  tree.readText(`${features}/${path}`).replace(/\s+/g, ' ');

describe('features that refer to others', () => {
  const by = { name: 'userId', type: 'ref', feature: 'user' };
  const parent = (feature: string) => ({
    name: `${feature}Id`,
    type: 'ref',
    feature,
    fromRoute: true,
  });
  const name = { name: 'name', type: 'string' };
  const skipTests = true;
  let tree: Tree;

  beforeAll(async () => {
    tree = await newApp();
    for (const spec of [
      { name: 'user', skipTests, fields: [name, { ...by, name: 'managerId', optional: true }] },
      { name: 'room', skipTests, methods: ['getList'] },
      { name: 'feed', skipTests, methods: ['watchList'], fields: [name, { ...by, list: true }] },
      {
        name: 'bill',
        skipTests,
        methods: ['getList'],
        fields: [name, by, { ...by, name: 'payerId', detailOnly: true }],
        endpoints: { getList: { path: '/api/bills', paging: { style: 'page', param: 'page' } } },
      },
      { name: 'visit', fields: [{ ...name, minLength: 100 }, parent('user'), parent('room')] },
      { name: 'task', skipTests, idType: 'number', fields: [name, parent('user')] },
      {
        name: 'step',
        fields: [
          name,
          { name: 'cost', format: 'decimal' },
          parent('user'),
          { name: 'taskId', fromRoute: true },
        ],
      },
    ])
      tree = await generate(tree, spec);
  }, 180_000);

  it('compile', () => expect(compileErrors(tree)).toEqual([]), 180_000);

  it('name the field where the feature does not say it all', () => {
    expect(read(tree, 'user/user-referrers.ts')).toContain("many: 'users (manager)'");
    expect(read(tree, 'user/user.providers.ts')).toContain("provideReferrers('user', ['user'],");
  });

  it('count only in a list that can be read, and that holds the field', () => {
    expect(read(tree, 'feed/feed-referrers.ts')).toContain('all: () => list.run()');
    expect(read(tree, 'bill/bill-referrers.ts')).toMatch(
      /all: \(\) => list.run\({ page: 1, filter: {} }\).* many: 'bills \(payer\)',? }/,
    );
    expect(read(tree, 'visit/visit-referrers.ts')).not.toContain('list.run');
    expect(tree.exists(`${features}/room/room-referrers.ts`)).toBe(false);
  });

  it('check each parent, by its lookup if one cannot be read alone', () => {
    const viewModel = read(tree, 'visit/presentation/form/visit-form-view-model.ts');
    expect(viewModel).toMatch(/parentCheck\( ?inject\(GetUser\).*parentCheck\( ?roomLookup\(\)/);
    expect(read(tree, 'visit/presentation/form/visit-form-page.html')).toMatch(
      /^@if \(vm.userCheck.isBlocking.*@else if \(vm.roomCheck.isBlocking/,
    );
  });

  it('check and are counted by a parent that is nested itself, whatever type its id has', () => {
    expect(read(tree, 'step/presentation/detail/step-detail-view-model.ts')).toContain(
      'parentCheck(inject(GetTask), () => ({ userId: this.key().userId, id: Number(this.key().taskId), }))',
    );
    expect(read(tree, 'step/step-referrers.ts')).toMatch(
      /to: 'task', one: 'step', .*list.run\({ userId: key.userId, taskId: String\(key.id\) }\)/,
    );
  });

  it("show a decimal in the app's locale", () => {
    expect(read(tree, 'step/presentation/detail/step-detail-page.html')).toContain(
      'step.cost | number }}',
    );
  });

  it('expect a long sample in their specs as the page shortens it', () => {
    expect(read(tree, 'visit/presentation/list/visit-list-page.spec.ts')).toContain(
      'page.click(new ArchShortPipe().transform(firstVisit.name))',
    );
  });
});

it('an upgrade puts the edited pages of a nested feature of 0.2.0 behind its parent', async () => {
  const at = (page: string) => `comment/presentation/${page}/comment-${page}-page.html`;
  const mine = withFiles(releasedApps[0].generated(), {
    [`${features}/${at('list')}`]: replacing(['<h1>Comments', '<h1>Remarks']),
    [`${features}/${at('detail')}`]: replacing(['</dl>', '$&\n<p>Mine</p>']),
    [`${features}/${at('form')}`]: replacing(['rows="4"', 'rows="9"']),
    [`${features}/ticket/presentation/detail/ticket-detail-page.html`]: replacing([
      'ticket.due | date',
      "ticket.due | date: 'short'",
    ]),
  });

  const { tree, warnings } = await runSchematic('features', { upgrade: true }, mine);

  expect(warnings).toEqual([]);
  for (const [page, edit] of Object.entries({ list: 'Remarks', detail: 'Mine', form: 'rows="9"' }))
    expect(read(tree, at(page))).toMatch(new RegExp(`^@if \\(vm.ticketCheck.* @else {.*${edit}`));
  expect(read(tree, 'ticket/presentation/detail/ticket-detail-page.html')).toContain("'short'");
}, 180_000);

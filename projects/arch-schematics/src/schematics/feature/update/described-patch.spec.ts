import type { Tree } from '@angular-devkit/schematics';
import { body, gives, integer, object, text, write } from '../../../../test/openapi-descriptions';
import { newApp, runSchematic } from '../../../../test/schematic-runner';
import { edited, replacing, textOf, update } from '../../../../test/updating';

const own = { kind: text, title: text, notes: text };
const record = object({ id: { ...integer, readOnly: true }, ...own }, 'id', 'kind', 'title');
const paths = {
  '/tickets/{id}': {
    parameters: [{ name: 'id', in: 'path', required: true, schema: integer }],
    get: gives(record),
    patch: gives(record, { requestBody: body(object(own, 'kind')) }),
  },
};
const sent = (tree: Tree) => /patchBody\(.*/.exec(textOf(tree, 'http-ticket-repository.ts'))![0];

let app: Tree;
beforeAll(async () => {
  const openapi = write('tickets.json', { openapi: '3.1.0', paths });
  const options = { name: 'ticket', openapi, layers: ['domain', 'data'], skipTests: true };
  ({ tree: app } = await runSchematic('feature', options, await newApp()));
});

it('a PATCH holds unchanged only what its description requires', async () => {
  expect(sent(app)).toContain("{ always: ['kind'] }");
  expect(sent((await update(app, { renameField: ['kind:sort'] })).tree)).toContain("['sort']");
});

it('an upgrade leaves nothing out of a PATCH whose spec is older than "always"', async () => {
  const older = replacing([/,\s*"always": \[[^\]]*\]/, '']);
  const applied = (await update(edited(app, { '/feature.json': older }))).tree;
  const tree = edited(applied, { '/feature.applied.json': older });
  const upgraded = (await runSchematic('feature', { name: 'ticket', upgrade: true }, tree)).tree;
  expect(sent(upgraded)).toContain("{ always: ['kind', 'title'] }");
  expect(textOf(upgraded, '/feature.json')).not.toContain('always');
  expect(sent((await update(upgraded)).tree)).toContain("{ always: ['kind'] }");
});

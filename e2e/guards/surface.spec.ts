import { releaseOf } from '../compatibility/releases';
import { gone, namesIn, surfaceOf } from '../compatibility/surface';

// The texts of a release never change, so these edits always fit.
const released = surfaceOf(releaseOf('0.1.0'));

type Edit = [file: string, from: string | RegExp, to: string, name: string];
const main = 'api/arch-lib.api.md';

// prettier-ignore
const removals: Edit[] = [
  [main, /export function unwrap.*/, '', 'arch-lib: value unwrap'],
  [main, 'export type ModalDialog', 'type ModalDialog', 'arch-lib: type ModalDialog'],
  [main, 'export class SharedScopes', 'export interface SharedScopes', 'arch-lib: value SharedScopes'],
  [main, /loadMore\(\).*/, '', 'arch-lib: type Pager.loadMore'],
  [main, /protected precondition.*/, '', 'arch-lib: type UseCase.precondition'],
  [main, 'beginLoading', 'protected beginLoading', 'arch-lib: type AppStatus.beginLoading, as public'],
  [main, 'extends WritableSignal<T>, ', 'extends ', 'arch-lib: type WritableLiveData.set'],
  [main, " | 'drop'", '', 'arch-lib: type Concurrency = drop'],
  [main, "'finish' | ", '', 'arch-lib: type CommandOptions.onLeave = finish'],
  [main, ', input?: ThrottleOptions', '', 'arch-lib: value withThrottle(#2)'],
  [main, '"[archActive]"', '"[active]"', 'arch-lib: value ArchActive selector [archActive]'],
  [main, '["archListener"]', 'never', 'arch-lib: value ArchListener exportAs archListener'],
  [main, '{ "archNext": "archNext"; }', '{}', 'arch-lib: value ArchListener output archNext'],
  ['api/arch-lib-ui.api.md', '"alias": "end"', '"alias": "last"', 'arch-lib/ui: value ArchPagedList input end'],
  ['api/arch-lib-router.api.md', 'readonly size', 'readonly max', 'arch-lib/router: value withPageStack(#1).size'],
  ['manifest.json', '"./worker"', '"./workers"', 'package: entry point ./worker'],
  ['manifest.json', 'cli.js', 'main.js', 'package: bin arch-lib at dist/arch-schematics/cli.js'],
  ['schematics/collection.json', '"scope":', '"shared":', 'schematic scope'],
  ['schematics/page/schema.json', '"params":', '"args":', 'schematic page: flags.params'],
  ['schematics/page/schema.json', '"argv"', '"projectName"', 'schematic page: flags.name, as argument 0'],
  ['schematics/use-case/schema.json', '"sync",', '', 'schematic use-case: flags.kind = sync'],
  ['api/schematics.json', '"label":', '"title":', 'schematic feature: options.fields.*.label'],
  ['api/command.json', '"name": "mcp"', '"name": "serve"', 'command mcp'],
  ['api/command.json', '"defaults"', '"yes"', 'command generate: flag defaults'],
  ['api/command.json', '"short": "d",', '', 'command generate: flag dryRun alias d'],
  ['api/command.json', 'text|json', 'text|yaml', 'command generate: flag format = json'],
  ['api/command.json', '"write": 4', '"write": 6', 'exit code write = 4'],
  ['api/mcp-tools.json', '"name": "schema"', '"name": "describe"', 'MCP tool schema'],
  ['api/mcp-tools.json', '"file":', '"path":', 'MCP tool validate: input.file'],
  ['api/feature-spec.json', '"firstPage":', '"first":', 'spec.endpoints.getList.paging.firstPage'],
  ['api/feature-spec.json', '"const": 1', '"const": 2', 'spec.version = 1'],
];

// prettier-ignore
const additions: Edit[] = [
  [main, 'export function unwrap', 'export const more: 1;\n$&', 'arch-lib: value more'],
  // A member that moves to a base type is still there.
  [main, /export interface RunContext (\{[^}]*\})/, 'interface Base $1\nexport interface RunContext extends Base { id: 1 }', 'arch-lib: type RunContext.id'],
  [main, '"[archActive]"', '"[archActive], [active]"', 'arch-lib: value ArchActive selector [active]'],
  ['schematics/collection.json', '"page": {', '$& "aliases": ["p"],', 'schematic page alias p'],
  ['schematics/page/schema.json', '"route": {', '$& "alias": "r",', 'schematic page: flags.route alias r'],
  ['api/feature-spec.json', '"const": 1', '"enum": [1, 2]', 'spec.version = 2'],
];

function namesAfter(edits: Edit[]) {
  const surface = { ...released };
  for (const [file, from, to] of edits) surface[file] = surface[file].replace(from, to);
  return namesIn(surface);
}

it('names each kind of thing that is removed', () => {
  const found = gone(namesIn(released), namesAfter(removals));
  expect(removals.map(([, , , name]) => name).filter((name) => !found.includes(name))).toEqual([]);
});

it('lets additions pass, and names them once they are taken back', () => {
  const [before, after] = [namesIn(released), namesAfter(additions)];
  expect(gone(before, after)).toEqual([]);
  expect(gone(after, before)).toEqual(
    expect.arrayContaining(additions.map(([, , , name]) => name)),
  );
});

it('promises nothing of the private entry point', () => {
  const withPrivate = {
    ...released,
    'api/arch-lib-private.api.md': '```ts export const shared: 1;```',
    'manifest.json': released['manifest.json'].replace(/"(\.\/)?worker":/g, '"$1private": {}, $&'),
  };
  expect(withPrivate['manifest.json']).toContain('"./private"');
  expect(namesIn(withPrivate)).toEqual(namesIn(released));
});

import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as markdown from 'prettier/plugins/markdown';
import { format } from 'prettier/standalone';
import { documentTables, flagTable, keyTable } from '../../test/option-tables';
import { type SchematicDefinition, toJsonSchema } from '../options';
import type { JsonSchema } from '../options/json-schema';
import { tools } from '../mcp/tools';
import { commands } from './commands';
import { exitCodes } from '../runner/failure';
import { flagName, flagsOf } from './flags';
import { schemaOf } from '../runner/schema';

const root = join(__dirname, '../../../..');
const schematics = join(__dirname, '../schematics');
const definitions: SchematicDefinition[] = readdirSync(schematics)
  .sort()
  .map((name) => jest.requireActual(join(schematics, name, 'definition.ts')).default);

const read = (file: string) =>
  existsSync(join(root, file))
    ? readFileSync(join(root, file), 'utf8').replaceAll('\r\n', '\n')
    : '';

function expectFile(file: string, text: string) {
  if (process.env['ARCH_UPDATE_OPTIONS']) writeFileSync(join(root, file), text);
  expect(read(file)).toBe(text);
}

function describeSchematic(definition: SchematicDefinition) {
  const { description, hidden, options } = definition;
  const flags = flagsOf(definition).map(
    (flag) =>
      `${flag.positional ? '' : '--'}${flagName(flag)}${flag.prompt ? ` (asks "${flag.prompt}")` : ''}`,
  );
  return [definition.name, { description, hidden, flags, options: toJsonSchema(options) }];
}

/** The generate tool holds the schematics' schemas, which have a snapshot of their own. */
const withoutSchematics = (key: string, value: JsonSchema) =>
  key === 'options' ? { ...value, anyOf: value.anyOf?.map(({ title }) => title) } : value;

describe('after changing an option, "npm run update-options" rewrites', () => {
  it.each([
    ['api/schematics.json', Object.fromEntries(definitions.map(describeSchematic)), undefined],
    ['api/feature-spec.json', schemaOf(), undefined],
    ['api/command.json', { commands, exitCodes }, undefined],
    ['api/mcp-tools.json', tools.map(({ listing }) => listing), withoutSchematics],
  ])('%s', (file, value, replacer) => {
    expectFile(file, `${JSON.stringify(value, replacer, 2)}\n`);
  });

  const reference = [
    ...definitions.map((each) => [each.name, `${each.description}\n\n${flagTable(flagsOf(each))}`]),
    ['spec', documentTables(schemaOf())],
  ];
  const commandLine = [
    ...Object.values(commands).map((each) => [
      each.name,
      `${each.description}\n\n${flagTable(each.flags)}`,
    ]),
    ...tools.map(({ listing }) => [
      `tool ${listing.name}`,
      keyTable(listing.inputSchema as JsonSchema),
    ]),
  ];

  it.each([
    ['docs/generator-reference.md', reference],
    ['docs/command-line.md', commandLine],
  ])('the tables of %s', async (file, sections) => {
    const region = /(<!-- generated: (.*?) -->).*?(<!-- end -->)/gs;
    const texts = Object.fromEntries(sections);
    const page = read(file);
    const filled = page.replace(
      region,
      (_, start, name, end) => `${start}\n\n${texts[name]}\n\n${end}`,
    );

    const regions = [...page.matchAll(region)].map(([, , name]) => name);
    expect(regions.sort()).toEqual(Object.keys(texts).sort());
    const layout = { embeddedLanguageFormatting: 'off', printWidth: 100 } as const;
    expectFile(file, await format(filled, { ...layout, parser: 'markdown', plugins: [markdown] }));
  });
});

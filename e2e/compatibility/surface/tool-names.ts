import { posix } from 'node:path';
import { schemaNames } from './schema-names';

/** The names in the manifest, the schematics, the command, the MCP tools and the feature spec. */
export function* toolNames(surface: Record<string, string>): Generator<string> {
  const json = (file: string) => JSON.parse(surface[file]);
  const entries = (value?: object) => Object.entries<any>(value ?? {});

  const manifest = json('manifest.json');
  for (const key of ['schematics', 'ng-add', 'types']) if (manifest[key]) yield `package: ${key}`;
  const promised = (paths?: object) =>
    Object.keys(paths ?? {}).filter((path) => posix.basename(path) !== 'private');
  for (const path of promised(manifest.exports)) yield `package: entry point ${path}`;
  for (const path of promised(manifest.typesVersions?.['*'])) yield `package: types of ${path}`;
  // With its path, which the settings of MCP clients hold.
  for (const [name, path] of entries(manifest.bin)) yield `package: bin ${name} at ${path}`;

  // `ng generate` reads the collection. The command and MCP also take the report's richer options.
  for (const [name, { aliases, schema }] of entries(
    json('schematics/collection.json').schematics,
  )) {
    yield `schematic ${name}`;
    for (const alias of aliases ?? []) yield `schematic ${name} alias ${alias}`;
    yield* schemaNames(`schematic ${name}: flags`, json(posix.join('schematics', schema)));
  }
  for (const [name, { options }] of entries(json('api/schematics.json'))) {
    yield* schemaNames(`schematic ${name}: options`, options);
  }

  const { commands, exitCodes } = json('api/command.json');
  for (const [, { name, flags }] of entries(commands)) {
    yield `command ${name}`;
    for (const { key, short, value } of flags) {
      const flag = `command ${name}: flag ${key}`;
      yield flag;
      if (short) yield `${flag} alias ${short}`;
      if (value?.includes('|')) for (const each of value.split('|')) yield `${flag} = ${each}`;
    }
  }
  for (const [name, code] of entries(exitCodes)) yield `exit code ${name} = ${code}`;

  for (const { name, inputSchema } of json('api/mcp-tools.json')) {
    yield `MCP tool ${name}`;
    yield* schemaNames(`MCP tool ${name}: input`, inputSchema);
  }
  yield* schemaNames('spec', json('api/feature-spec.json'));
}

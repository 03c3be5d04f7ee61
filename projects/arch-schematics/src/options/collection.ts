import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SchematicDefinition } from './define-schematic';
import { toCliSchema } from './json-schema';

/** Writes `collection.json` and each `schema.json` into `folder`, and gives the former's path. */
export function writeCollection(
  folder: string,
  definitions: readonly SchematicDefinition[],
  factoryOf: (name: string) => string,
): string {
  const write = (path: string, value: unknown): void =>
    writeFileSync(join(folder, path), `${JSON.stringify(value, null, 2)}\n`);

  const schematics = definitions.map((definition): [string, object] => {
    const { name, description, hidden } = definition;
    mkdirSync(join(folder, name), { recursive: true });
    write(`${name}/schema.json`, toCliSchema(definition));
    return [
      name,
      { description, hidden, factory: factoryOf(name), schema: `./${name}/schema.json` },
    ];
  });
  write('collection.json', { schematics: Object.fromEntries(schematics) });
  return join(folder, 'collection.json');
}

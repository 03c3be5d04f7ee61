/** The keys and fixed values that a JSON Schema allows. `*` stands for any index or free key. */
export function* schemaNames(path: string, schema: any): Generator<string> {
  for (const value of schema.enum ?? ('const' in schema ? [schema.const] : [])) {
    yield `${path} = ${value}`;
  }
  for (const alias of [schema.alias ?? [], schema.aliases ?? []].flat()) {
    yield `${path} alias ${alias}`;
  }
  if (schema.$default?.$source === 'argv') yield `${path}, as argument ${schema.$default.index}`;
  for (const [key, property] of Object.entries(schema.properties ?? {})) {
    yield `${path}.${key}`;
    yield* schemaNames(`${path}.${key}`, property);
  }
  for (const inner of [schema.items, schema.additionalProperties]) {
    if (typeof inner === 'object') yield* schemaNames(`${path}.*`, inner);
  }
  for (const choice of [...(schema.anyOf ?? []), ...(schema.oneOf ?? [])]) {
    // The MCP report names each schematic in place of its schema.
    if (typeof choice === 'string') yield `${path} for ${choice}`;
    else yield* schemaNames(path, choice);
  }
}

import * as z from 'zod';
import type { SchematicDefinition } from './define-schematic';

export type JsonSchema = z.core.JSONSchema.JSONSchema;

/** The full JSON Schema of what a user may write, for editors and tools. */
export function toJsonSchema(schema: z.ZodType): JsonSchema {
  return z.toJSONSchema(schema, {
    io: 'input',
    target: 'draft-7',
    override: ({ jsonSchema }) => {
      delete jsonSchema['x-prompt'];
      delete jsonSchema['$default'];
    },
  });
}

/** The JSON types that a schema accepts. */
export function typesOf(schema: JsonSchema): string[] {
  const branches = schema.anyOf ?? schema.oneOf;
  return [...new Set(branches ? branches.flatMap(typesOf) : [schema.type ?? []].flat())];
}

/**
 * The `schema.json` that the Angular CLI reads for flags, help and prompts. It checks types only
 * and leaves the rest to `parseOptions`, whose messages are clearer than the CLI's.
 */
export function toCliSchema({ name, description, options }: SchematicDefinition): JsonSchema {
  const { properties = {} } = z.toJSONSchema(options, { io: 'input', target: 'draft-7' });
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    $id: `arch-lib-${name}`,
    type: 'object',
    description,
    properties: Object.fromEntries(
      Object.entries(properties).map(([key, schema]) => [key, toFlag(schema as JsonSchema)]),
    ),
  };
}

function toFlag(schema: JsonSchema): JsonSchema {
  // The Angular CLI offers no flag for an "integer".
  const types = typesOf(schema).map((type) => (type === 'integer' ? 'number' : type));
  // A list flag is one comma-separated word, so that it cannot swallow the name that follows it.
  if (types.includes('array') && !types.includes('string')) types.unshift('string');
  const flag = {
    ...(types.length === 1 && { type: types[0] }),
    ...(types.length > 1 && { anyOf: types.map((type) => ({ type })) }),
    description: schema.description,
    enum: schema.enum,
    default: Array.isArray(schema.default) ? schema.default.join(',') || undefined : schema.default,
    $default: schema['$default'],
    'x-prompt': schema['x-prompt'],
  };
  return JSON.parse(JSON.stringify(flag)) as JsonSchema;
}

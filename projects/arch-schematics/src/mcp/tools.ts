import type { Tool as ToolListing } from '@modelcontextprotocol/server';
import * as z from 'zod';
import { CommandError } from '../runner/failure';
import { findGenerator, generators, schematicNames } from '../runner/generators';
import { fileInput, type Input, specIn } from '../runner/inputs';
import { schemaOf } from '../runner/schema';
import { formatPath, toJsonSchema, validate } from '../options';
import type { JsonSchema } from '../options/json-schema';
import { checkExtent } from '../documents/limits';
import { specLimits } from '../spec/read-spec';
import { asInput } from '../runner/explain';

export interface Tool {
  readonly listing: ToolListing;
  call(input: unknown): Promise<object> | object;
}

const anyObject = z.record(z.string(), z.unknown());
const readOnly = { readOnlyHint: true, openWorldHint: false };

const generateInput = z.strictObject({
  schematic: z.enum(schematicNames).describe('The schematic to run.'),
  options: anyObject
    .optional()
    .describe("That schematic's options, with their names in camel case."),
  spec: anyObject
    .optional()
    .describe('For "feature", a feature spec to generate from. Options override what it says.'),
  dryRun: z.boolean().optional().describe('Give the files with their content, and write nothing.'),
});

const generate: Tool = {
  listing: {
    name: 'generate',
    title: 'Generate code',
    description: [
      'Runs an arch-lib schematic in the Angular workspace, as "ng generate" does. It writes all ' +
        'of its files or none, and overwrites none without the option "force". The schematics:',
      ...generators.map(({ definition }) => `- ${definition.name}: ${definition.description}`),
    ].join('\n'),
    inputSchema: withOptionSchemas(inputSchemaOf(generateInput)),
    annotations: { readOnlyHint: false, destructiveHint: true, openWorldHint: false },
  },
  async call(input) {
    const { schematic, options, spec, dryRun = false } = parse(generateInput, input);
    const given = { ...options };
    if (spec) {
      if (schematic !== 'feature' || 'spec' in given) {
        throw new CommandError('invalid', 'spec: It is for "feature" without the option "spec".');
      }
      given['spec'] = JSON.stringify(specIn(specInput(spec)));
    }
    return (await import('../runner/generate')).generate(findGenerator(schematic), given, dryRun);
  },
};

const schemaInput = z.strictObject({
  schematic: z
    .enum(schematicNames)
    .optional()
    .describe('The schematic whose options to describe. Without it, a feature spec is described.'),
});

const schema: Tool = {
  listing: {
    name: 'schema',
    title: 'Get a JSON Schema',
    description: "Gives the JSON Schema of a feature spec, or of a schematic's options.",
    inputSchema: inputSchemaOf(schemaInput),
    annotations: readOnly,
  },
  call: (input) => ({ ok: true, schema: schemaOf(parse(schemaInput, input).schematic) }),
};

const validateInput = z.strictObject({
  spec: anyObject.optional().describe('The feature spec itself.'),
  file: z.string().optional().describe('In place of "spec", the path of a JSON or YAML file.'),
});

const validateSpec: Tool = {
  listing: {
    name: 'validate',
    title: 'Check a feature spec',
    description:
      'Checks a feature spec, and names each wrong place and the nearest valid value. ' +
      'To check options, or how they fit the workspace, call "generate" with "dryRun".',
    inputSchema: inputSchemaOf(validateInput),
    annotations: readOnly,
  },
  call(input) {
    const { spec, file } = parse(validateInput, input);
    if (spec && file === undefined) return { ok: true, spec: specIn(specInput(spec)) };
    if (!spec && file !== undefined) return { ok: true, spec: specIn(fileInput(file)) };
    throw new CommandError('invalid', 'Give either "spec" or "file".');
  },
};

export const tools: readonly Tool[] = [generate, schema, validateSpec];

function parse<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  asInput(() => checkExtent(input, 'The request', { ...specLimits, depth: specLimits.depth + 1 }));
  return validate(schema, input, (path) => formatPath(path) || 'The request');
}

function specInput(spec: object): Input {
  return { name: 'spec', bytes: Buffer.from(JSON.stringify(spec)) };
}

function inputSchemaOf(input: z.ZodObject): ToolListing['inputSchema'] {
  return toJsonSchema(input) as ToolListing['inputSchema'];
}

/** Clients reject a union at the top of a tool's input, so the schematics' options sit below it. */
function withOptionSchemas(input: ToolListing['inputSchema']): ToolListing['inputSchema'] {
  const { description } = input.properties?.['options'] as JsonSchema;
  const anyOf = schematicNames.map((name) => {
    const options = schemaOf(name);
    delete options.$schema;
    return options;
  });
  const properties = { ...input.properties, options: { description, anyOf } };
  return { ...input, properties } as ToolListing['inputSchema'];
}

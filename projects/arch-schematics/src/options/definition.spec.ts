import * as z from 'zod';
import { newApp, runSchematic } from '../../test/schematic-runner';
import { defineSchematic, option, parseOptions, placeOptions, toJsonSchema, validate } from '.';
import { toCliSchema } from './json-schema';

const definition = defineSchematic({
  name: 'widget',
  description: 'Makes a widget.',
  options: z.strictObject({
    name: option(z.string(), 'Its name.', { positional: true, prompt: 'Which name?' }),
    kind: option(z.enum(['async', 'stream']).default('async'), 'Its kind.'),
    methods: option(z.array(z.enum(['get', 'getList'])).optional(), 'Its methods.'),
    skipTests: option(z.boolean().optional(), 'No specs.'),
    pageSize: option(z.int().optional(), 'Its rows.'),
    ...placeOptions,
  }),
});

describe('a schematic definition', () => {
  it('gives the CLI its help texts, prompts and defaults', () => {
    expect(toCliSchema(definition).properties).toMatchObject({
      name: { type: 'string', 'x-prompt': 'Which name?', $default: { $source: 'argv', index: 0 } },
      kind: { description: 'Its kind.', enum: ['async', 'stream'], default: 'async' },
      methods: { anyOf: [{ type: 'string' }, { type: 'array' }] },
      pageSize: { type: 'number' },
      project: { $default: { $source: 'projectName' } },
      path: { $default: { $source: 'workingDirectory' } },
    });
  });

  it("keeps the CLI's keywords out of the plain JSON Schema", () => {
    const schema = toJsonSchema(definition.options);
    expect(schema.required).toEqual(['name']);
    expect(JSON.stringify(schema)).not.toMatch(/x-prompt|\$default/);
  });

  it.each(['get, getList', ['get', 'getList'], ['get,getList']].map((methods) => [methods]))(
    'reads the list %j',
    (methods) => {
      expect(parseOptions(definition, { name: 'a', methods, path: undefined })).toEqual({
        name: 'a',
        kind: 'async',
        methods: ['get', 'getList'],
      });
    },
  );

  it.each(['50', 50])('reads the whole number %j', (pageSize) => {
    expect(parseOptions(definition, { name: 'a', pageSize }).pageSize).toBe(50);
  });

  it.each([
    [{ name: 'a', pageSize: '2.5' }, '--page-size: Expected a whole number, but got 2.5.'],
    [{ name: 'a', pageSize: '5x' }, '--page-size: Expected number, but got "5x".'],
    [{}, '--name: A value is required.'],
    [
      { name: 'a', methods: 'get,getlst' },
      '--methods: "getlst" is not valid. Did you mean "getList"?',
    ],
    [
      { name: 'a', kind: 'zzzzzzzz' },
      '--kind: "zzzzzzzz" is not valid. Choose from: async, stream.',
    ],
    [
      { name: 'a', skipTest: true },
      '--skip-test: This name is not known. Did you mean "skipTests"?',
    ],
    [{ name: 'a', skipTests: 'yes' }, '--skip-tests: Expected boolean, but got "yes".'],
  ])('refuses %j with the cause', (options, message) => {
    expect(() => parseOptions(definition, options)).toThrow(message);
  });

  it('names the place inside a union', () => {
    const field = z.discriminatedUnion('type', [
      z.object({ type: z.literal('string') }),
      z.object({ type: z.literal('number') }),
    ]);
    const schema = z.object({ fields: z.union([z.string(), z.array(field)]) });
    expect(() => validate(schema, { fields: [{ type: 'numbr' }] })).toThrow(
      'fields[0].type: "numbr" is not valid. Did you mean "number"?',
    );
  });

  it('validates what the Angular CLI passes on', async () => {
    await expect(runSchematic('ng-add', { projet: 'shop' }, await newApp())).rejects.toThrow(
      'Did you mean "project"?',
    );
  });
});

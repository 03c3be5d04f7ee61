import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { specFromOpenApi } from '.';
import {
  array,
  convert,
  gives,
  integer,
  object,
  pet,
  ref,
  takes,
  text,
  write,
} from '../../test/openapi-descriptions';

function withProperty(schema: object, schemas = {}) {
  const { spec } = convert(
    { '/pets/{id}': { get: gives(object({ id: integer, it: schema }, 'it')) } },
    schemas,
  );
  return { field: spec.fields![1], shapes: spec.shapes };
}

describe('a schema', () => {
  it.each([
    [
      { type: 'string', nullable: true },
      { type: 'string', nullable: true },
    ],
    [
      { type: ['string', 'null'], format: 'date' },
      { type: 'date', nullable: true },
    ],
    [
      { anyOf: [{ type: 'string', format: 'uri' }, { type: 'null' }] },
      { type: 'string', format: 'url', nullable: true },
    ],
    [
      { type: 'string', maxLength: 900 },
      { type: 'text', maxLength: 900 },
    ],
    [
      { type: 'string', pattern: '^a', example: 'ab' },
      { type: 'string', pattern: '^a', example: 'ab' },
    ],
    [
      { type: 'number', minimum: 0, exclusiveMinimum: true },
      { type: 'number', exclusiveMinimum: 0 },
    ],
    [{ allOf: [{ type: 'integer', maximum: 9 }, { maximum: 5 }] }, { type: 'integer', maximum: 5 }],
    [
      { oneOf: [{ const: 'a' }, { const: 'b' }], default: 'b' },
      { type: 'enum', values: ['a', 'b'], default: 'b' },
    ],
    [{ enum: [1, 2, null] }, { type: 'enum', values: [1, 2], nullable: true }],
    [
      { ...array(text), maxItems: 3 },
      { type: 'string', list: true, minItems: 0, maxItems: 3 },
    ],
    [array(array(integer)), { type: 'json', shape: 'number[]', list: true }],
    [
      { additionalProperties: array({ oneOf: [text, integer] }) },
      { type: 'json', shape: 'Record<string, (string | number)[]>' },
    ],
    [
      { type: 'string', format: 'binary' },
      { type: 'json', shape: 'string' },
    ],
    [
      { type: ' String', maxLength: '20' },
      { type: 'string', maxLength: 20 },
    ],
    [{ type: ['string', null] }, { type: 'string', nullable: true }],
    [{}, { type: 'json', shape: 'unknown' }],
    [{ type: ['integer', 'string'], format: 'int32', pattern: '^\\d+$' }, { type: 'integer' }],
    [
      { allOf: [{ enum: ['a', 'b'] }, { enum: ['b', 'c'] }] },
      { type: 'enum', values: ['b'], default: 'b' },
    ],
    [{ allOf: [{ type: ['string', 'null'] }, text] }, { type: 'string' }],
    [
      { allOf: [text], nullable: true },
      { type: 'string', nullable: true },
    ],
    [
      { type: 'array', prefixItems: [text, integer] },
      { type: 'json', shape: '[string, number]' },
    ],
    [
      { type: 'string', contentEncoding: 'base64' },
      { type: 'json', shape: 'string' },
    ],
    [
      { type: 'string', format: 'date-time-local' },
      { type: 'datetime', timeZone: 'local' },
    ],
  ])('%j becomes a field', (schema, field) => {
    expect(withProperty(schema).field).toEqual({ name: 'it', ...field });
  });

  it('of a type that does not exist is warned of', () => {
    const { warnings } = convert({
      '/pets/{id}': { get: gives(object({ id: integer, age: { type: 'int' } })) },
    });

    expect(warnings).toEqual([
      expect.stringMatching(/properties\/age\/type: .* no type "int". Did you mean "integer"/),
    ]);
  });

  it.each([
    [
      { ...text, format: 'date', default: '31.03.2025' },
      {},
      'it/default: "31.03.2025" is no value of this date',
    ],
    [{ ...integer, minimum: 'n/a' }, {}, 'it/minimum: "n/a" is not a number'],
    [text, { parameters: [{ name: 'v', in: 'Query' }] }, 'parameters/0/in: "Query" is no place'],
  ])('%j with a slip in it or in %j has its place named', (schema, more, slip) => {
    const { warnings } = convert({
      '/pets/{id}': { get: gives(object({ id: integer, it: schema }), more) },
    });

    expect(warnings).toEqual([expect.stringContaining(slip)]);
  });

  it('that is one of several objects has the properties of all, and a choice of kinds', () => {
    const kind = (more: object) => ({
      allOf: [object({ id: integer, kind: text }, 'kind'), object(more, ...Object.keys(more))],
    });
    const entity = {
      oneOf: [ref('Cat'), ref('Dog')],
      discriminator: { propertyName: 'kind', mapping: { cat: '#/components/schemas/Cat' } },
    };
    const { spec } = convert(
      { '/pets/{id}': { get: gives(entity) } },
      { Cat: kind({ lives: integer }), Dog: kind({}) },
    );

    expect(spec.fields?.slice(1)).toEqual([
      { name: 'kind', type: 'enum', values: ['cat', 'Dog'] },
      { name: 'lives', type: 'integer', optional: true },
    ]);
  });

  it('may refer to itself, even where it requires itself', () => {
    const { field, shapes } = withProperty(ref('Node'), {
      Node: {
        allOf: [ref('Node'), object({ next: ref('Node'), all: array(ref('Node')) }, 'next')],
      },
    });

    expect(field.shape).toBe('Node');
    expect(shapes?.['Node']).toMatchObject([
      { shape: 'Node', optional: true },
      { shape: 'Node', list: true },
    ]);
  });

  it('is spelled out only so far', () => {
    const chain = Array.from({ length: 99 }, (_, n) => [
      `T${n}`,
      object({ next: ref(`T${(n + 1) % 99}`) }),
    ]);
    const { shapes } = withProperty(ref('T0'), Object.fromEntries(chain));

    expect(Object.keys(shapes!)).toHaveLength(40);
    expect(shapes?.['T39'][0].shape).toBe('Record<string, unknown>');
  });

  it('may differ between replies and requests', () => {
    const secret = { ...text, writeOnly: true };
    const { spec, warnings } = convert({
      '/pets': {
        get: gives(array(pet)),
        post: takes(
          object(
            { name: { ...text, minLength: 2 }, code: text, secret, owner: { type: 'boolean' } },
            'name',
            'secret',
          ),
        ),
      },
      '/pets/{id}': {
        get: gives(object({ id: integer, name: text, code: text, owner: pet }, 'name', 'code')),
        patch: takes(object({ name: text, secret })),
      },
    });

    expect(spec.fields).toMatchObject([
      { name: 'id', type: 'integer', readOnly: true },
      { name: 'name', minLength: 2 },
      { name: 'code', detailOnly: true, onUpdate: 'omitted' },
      { name: 'owner', type: 'json', readOnly: true },
      { name: 'secret', writeOnly: true, onUpdate: 'optional' },
    ]);
    expect(spec.fields![1].onUpdate).toBeUndefined();
    expect(warnings).toEqual([expect.stringContaining('"owner" has one type in replies')]);
  });

  it('is followed through relative files', () => {
    write(
      'parts/pet one.yaml',
      'Pet:\n  properties:\n    id: { $ref: "../id.json" }\n    mate: { $ref: "#/Pet" }',
    );
    write('id.json', integer);
    const { spec } = convert({
      '/pets': { get: gives(array({ $ref: 'parts/pet%20one.yaml#/Pet' })) },
    });

    expect(spec.fields).toMatchObject([{ type: 'integer' }, { feature: 'pet' }]);
  });
});

describe('a description that cannot be used', () => {
  it.each([
    ['#/components/schemas/Nope', /api.json#\/paths\/~1pets~1\{id\}\/get.*Nope" points at nothing/],
    ['absent.yaml', /cannot be followed.*absent.yaml: There is no such file/],
    ['#/components/schemas/Loop', 'only leads back to itself'],
  ])('is refused for the $ref %s', ($ref, message) => {
    expect(() => withProperty({ $ref }, { Loop: ref('Loop') })).toThrow(message);
  });

  it('is refused for a remote $ref, which is not fetched', async () => {
    const requests: unknown[] = [];
    const server = createServer(({ url }, response) => response.end(String(requests.push(url))));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    try {
      expect(() => withProperty({ $ref: `${origin}/pet.json` })).toThrow('nothing is ever fetched');
      await fetch(`${origin}/after`);
      expect(requests).toEqual(['/after']);
    } finally {
      server.close().closeAllConnections();
    }
  });

  const bomb = Array.from(
    { length: 30 },
    (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`,
  );
  it.each([
    ['a later version', 'openapi: 3.3.0', 'Only Swagger 2.0 and OpenAPI 3.0 to 3.2 are read.'],
    ['other YAML', 'name: pet', 'This is not an OpenAPI description'],
    ['plain text', 'Hello', 'This is not an OpenAPI description'],
    ['an alias bomb', `openapi: 3.0.0\na0: &a0 x\n${bomb.join('\n')}`, 'YAML aliases expanded'],
    ['its size', ' '.repeat(21 * 2 ** 20), 'larger than the limit of 20 MB'],
  ])('is refused for %s', (_, content, message) => {
    expect(() => specFromOpenApi(write('bad.yaml', content), { name: 'pet' })).toThrow(message);
  });
});

it('takes null for what an older FastAPI leaves optional with no default', () => {
  const hero = object({ id: integer, age: integer, rank: { ...integer, default: 1 } }, 'id');
  const paths = { '/pets/{id}': { get: gives(hero), patch: takes(hero) } };
  const nullables = (schemas: object) =>
    convert(paths, schemas, {}, { openapi: '3.0.2' })
      .spec.fields?.filter(({ nullable }) => nullable)
      .map(({ name }) => name);
  expect(nullables({ HTTPValidationError: object({}) })).toEqual(['age']);
  expect(nullables({})).toEqual([]);
});

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import {
  type OpenApiRequest,
  type OpenApiResult,
  specFromOpenApi,
  type Surroundings,
} from '../src/openapi';

const folder = mkdtempSync(join(tmpdir(), 'arch-openapi-'));
afterAll(() => rmSync(folder, { recursive: true }));

export function write(name: string, content: string | object) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content));
  return path;
}

export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
export const object = (properties: object, ...required: string[]) => ({
  type: 'object',
  properties,
  required,
});
export const array = (items: object) => ({ type: 'array', items });
export const body = (schema: object, type = 'application/json') => ({
  content: { [type]: { schema } },
});
export const gives = (schema: object, more = {}) => ({ responses: { 200: body(schema) }, ...more });
export const takes = (schema: object, more = {}) => ({
  requestBody: body(schema),
  responses: { 204: {} },
  ...more,
});
export const text = { type: 'string' };
export const integer = { type: 'integer' };
export const pet = object({ id: integer, name: text }, 'id', 'name');

/** The result for `pet`, from a description with these paths and schemas. */
export function convert(
  paths: object,
  schemas = {},
  request: Partial<OpenApiRequest> = {},
  more = {},
  surroundings?: Surroundings,
) {
  const path = write('api.json', { openapi: '3.1.0', paths, components: { schemas }, ...more });
  return specFromOpenApi(path, { name: 'pet', ...request }, surroundings);
}

export const query = (name: string, schema: object = integer, more = {}) => ({
  name,
  in: 'query',
  schema,
  ...more,
});

interface CrudParts {
  /** What requests take, if not the entity. */
  input?: object;
  list?: object;
  key?: { name: string; schema?: object; description?: string };
}

/** The five usual operations under `path`. */
export function crud(path: string, entity: object, parts: CrudParts = {}) {
  const {
    input = entity,
    list = gives(array(entity)),
    key = { name: 'id', schema: integer },
  } = parts;
  const write = gives(entity, { requestBody: body(input) });
  return {
    [path]: { get: list, post: write },
    [`${path}/{${key.name}}`]: {
      parameters: [{ ...key, in: 'path', required: true }],
      get: gives(entity),
      put: write,
      delete: { responses: { 204: {} } },
    },
  };
}

export function fieldOf({ spec }: OpenApiResult, name: string) {
  return spec.fields?.find((field) => field.name === name);
}

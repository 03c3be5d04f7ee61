import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { type OpenApiRequest, specFromOpenApi } from '../src/openapi';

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
) {
  const path = write('api.json', { openapi: '3.1.0', paths, components: { schemas }, ...more });
  return specFromOpenApi(path, { name: 'pet', ...request });
}

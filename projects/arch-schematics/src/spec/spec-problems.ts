import { type Problem, suggest } from '../options';
import type { Checked } from './checked-spec';
import { columnProblems } from './columns';
import type { Endpoints } from './endpoint-schema';
import { typeKeys } from './field-kind';
import { compilePattern, type FieldSpec } from './field-schema';
import { kindOf, typesWhere } from './field-types';
import { lockProblems } from './lock';
import { type Method, operationKind } from './operation-kinds';
import { listRequestProblems, relationProblems } from './relation-problems';
import { endlessShapes, namesIn, parseShape, primitiveShapes } from './shape-type';

type Path = readonly PropertyKey[];

const ranges = [
  ['minimum', 'maximum'],
  ['minLength', 'maxLength'],
  ['minItems', 'maxItems'],
] as const;

/** What is wrong between the parts of a spec, each of which is valid by itself. */
export function* specProblems(spec: Checked): Generator<Problem> {
  const { fields = [], shapes = {}, idName = 'id' } = spec;
  const shapeNames = Object.keys(shapes);
  yield* listProblems(fields, ['fields'], shapeNames);
  for (const [name, nested] of Object.entries(shapes)) {
    if (!/^[A-Z][A-Za-z\d]*$/.test(name)) {
      yield { path: ['shapes', name], message: 'A shape is named like a class, as in "Address".' };
    }
    yield* listProblems(nested, ['shapes', name], shapeNames);
  }
  for (const name of endlessShapes(shapes)) {
    const message =
      'It must hold itself without end. Make a field on the way optional or nullable.';
    yield { path: ['shapes', name], message };
  }
  const id = fields.find(({ name }) => name === idName);
  if (id && (id.list || id.writeOnly || !kindOf(id).canBeId)) {
    const message = `The id "${idName}" must be one string or number that replies hold.`;
    yield { path: ['fields', fields.indexOf(id)], message };
  }
  if (spec.paginate && spec.methods && !spec.methods.includes('getList')) {
    yield { path: ['paginate'], message: 'Paging needs the method getList.' };
  }
  for (const [index, { name, pathOnly }] of fields.entries()) {
    if (!pathOnly || spec.endpoints?.create?.path?.includes(`{${name}}`)) continue;
    const message = `It needs {${name}} in the path of endpoints.create.`;
    yield { path: ['fields', index, 'pathOnly'], message };
  }
  yield* endpointProblems(spec.endpoints ?? {});
  yield* patchProblems(spec);
  yield* columnProblems(spec);
  yield* lockProblems(spec);
  yield* relationProblems(spec);
  yield* listRequestProblems(spec);
}

function* listProblems(
  fields: readonly FieldSpec[],
  at: Path,
  shapes: string[],
): Generator<Problem> {
  for (const [index, field] of fields.entries()) {
    if (fields.findIndex(({ name }) => name === field.name) < index) {
      yield { path: [...at, index], message: `There are two fields named "${field.name}".` };
    }
    for (const [key, message] of fieldProblems(field, shapes)) {
      yield { path: [...at, index, key], message };
    }
  }
}

function* fieldProblems(field: FieldSpec, shapes: string[]): Generator<[string, string]> {
  const { type, values, pattern, shape } = field;
  const kind = kindOf(field);
  for (const key of typeKeys) {
    if (field[key] === undefined || kind.keys.includes(key)) continue;
    const types = typesWhere(({ keys }) => keys.includes(key));
    yield [key, `"${key}" is for ${types.join(' and ')} fields, and "${field.name}" is ${type}.`];
  }
  for (const [low, high] of ranges) {
    if ((field[low] ?? -Infinity) > (field[high] ?? Infinity)) yield [low, `It is above ${high}.`];
  }
  for (const key of ['minItems', 'maxItems'] as const) {
    if (field[key] !== undefined && !field.list) yield [key, 'It needs "list": true.'];
  }
  for (const key of ['default', 'example'] as const) {
    if (field[key] !== undefined && !kind.fits(field[key], field)) {
      const form = kind.spelling ? ` Write it as in ${kind.spelling}.` : '';
      yield [key, `${JSON.stringify(field[key])} is not a value of this ${type} field.${form}`];
    }
  }
  if (type === 'ref' && !field.feature) yield ['feature', 'A ref needs the name of its feature.'];
  const isPlainId = field.sendAs === 'object' && kind.canBeId;
  if (field.sendAs && type !== 'ref' && !isPlainId)
    yield ['sendAs', `It is for refs, and as "object" for strings and numbers too.`];
  if (type === 'enum' && !values) yield ['values', 'An enum needs its values.'];
  if (values && new Set(values).size < values.length) yield ['values', 'A value is listed twice.'];
  if (field.readOnly && field.writeOnly) yield ['writeOnly', 'The field is readOnly as well.'];
  if (pattern && !compilePattern(pattern)) yield ['pattern', 'It is not a regular expression.'];
  if (shape === undefined) return;
  const parsed = parseShape(shape);
  if (!parsed) yield ['shape', 'A shape is made of names, "[]", "|" and "Record<string, …>".'];
  const known = [...shapes, ...primitiveShapes];
  for (const name of parsed ? namesIn(parsed) : []) {
    if (!known.includes(name))
      yield ['shape', `There is no shape "${name}". ${suggest(name, known)}`];
  }
}

function* patchProblems({ endpoints, fields = [] }: Checked): Generator<Problem> {
  const { verb, always } = endpoints?.update ?? {};
  const at = ['endpoints', 'update', 'always'];
  if (always && verb !== 'PATCH')
    yield { path: at, message: 'It needs "verb": "PATCH". Any other update holds every field.' };
  const names = fields.map(({ name }) => name);
  for (const [index, name] of (always ?? []).entries()) {
    if (names.includes(name)) continue;
    yield { path: [...at, index], message: `There is no field "${name}". ${suggest(name, names)}` };
  }
}

function* endpointProblems(endpoints: Endpoints): Generator<Problem> {
  for (const [method, { path }] of Object.entries(endpoints)) {
    const at = ['endpoints', method, 'path'];
    const hasId = path?.includes('{id}');
    const { kind } = operationKind(method as Method);
    if (hasId === false && (kind === 'readOne' || kind === 'action')) {
      yield { path: at, message: 'The path needs {id}, as in "/{id}".' };
    }
    if (hasId && (kind === 'readList' || kind === 'create')) {
      yield { path: at, message: `${method} has no id to put in the path.` };
    }
  }
  const { paging, envelope } = endpoints.getList ?? {};
  const at = ['endpoints', 'getList', 'paging'];
  if (paging?.style === 'cursor' && !paging.nextCursor) {
    yield { path: at, message: 'Paging by cursor needs "nextCursor".' };
  }
  if (paging?.style === 'offset' && !paging.sizeParam) {
    yield { path: at, message: 'Paging by offset needs "sizeParam".' };
  }
  if ((paging?.nextCursor ?? paging?.hasMore ?? paging?.total ?? paging?.nextLink) && !envelope) {
    yield { path: at, message: 'A reply that holds more than the items needs "envelope".' };
  }
}

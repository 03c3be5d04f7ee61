import { type Problem, suggest } from '../options';
import type { Checked } from './checked-spec';
import type { Endpoints } from './endpoint-schema';
import { compilePattern, type FieldSpec, type FieldType } from './field-schema';
import { listRequestProblems, relationProblems } from './relation-problems';
import { endlessShapes, namesIn, parseShape, primitiveShapes } from './shape-type';

type Path = readonly PropertyKey[];

const strings: FieldType[] = ['string', 'text'];
const numbers: FieldType[] = ['number', 'integer'];
const keysByType: [(keyof FieldSpec)[], FieldType[]][] = [
  [['values'], ['enum']],
  [['shape'], ['json']],
  [['format'], ['string']],
  [['feature'], ['ref']],
  [['timeZone'], ['datetime']],
  [['fromRoute'], ['ref', 'string', 'integer', 'number']],
  [['pattern', 'minLength', 'maxLength'], strings],
  [['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'], numbers],
];
const spellings: Partial<Record<FieldType, string>> = {
  date: '2025-03-31',
  datetime: '2025-03-31T09:30:00Z',
};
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
  if (id && (id.list || id.writeOnly || !['string', ...numbers].includes(id.type))) {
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
  for (const [keys, types] of keysByType) {
    for (const key of keys.filter((name) => field[name] !== undefined && !types.includes(type))) {
      yield [key, `"${key}" is for ${types.join(' and ')} fields, and "${field.name}" is ${type}.`];
    }
  }
  for (const [low, high] of ranges) {
    if ((field[low] ?? -Infinity) > (field[high] ?? Infinity)) yield [low, `It is above ${high}.`];
  }
  for (const key of ['minItems', 'maxItems'] as const) {
    if (field[key] !== undefined && !field.list) yield [key, 'It needs "list": true.'];
  }
  for (const key of ['default', 'example'] as const) {
    if (field[key] !== undefined && !fitsType(field, field[key])) {
      const form = spellings[type] ? ` Write it as in ${spellings[type]}.` : '';
      yield [key, `${JSON.stringify(field[key])} is not a value of this ${type} field.${form}`];
    }
  }
  if (type === 'ref' && !field.feature) yield ['feature', 'A ref needs the name of its feature.'];
  const isPlainId = field.sendAs === 'object' && ['string', ...numbers].includes(type);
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

/** Whether a field's type, or that of its items, has this value. */
export function fitsType({ type, values }: FieldSpec, value: unknown): boolean {
  switch (type) {
    case 'enum':
      return values?.some((choice) => choice === value) ?? false;
    case 'integer':
      return Number.isInteger(value);
    case 'number':
      return Number.isFinite(value);
    case 'boolean':
      return typeof value === 'boolean';
    case 'date':
      return (
        typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value) && !isNaN(Date.parse(value))
      );
    case 'datetime':
      return (
        typeof value === 'string' && /^\d{4}-\d\d-\d\dT/.test(value) && !isNaN(Date.parse(value))
      );
    case 'json':
      return false;
    case 'ref':
      return typeof value === 'string' || Number.isFinite(value);
    default:
      return typeof value === 'string';
  }
}

function* endpointProblems(endpoints: Endpoints): Generator<Problem> {
  for (const [method, { path }] of Object.entries(endpoints)) {
    const at = ['endpoints', method, 'path'];
    const hasId = path?.includes('{id}');
    if (hasId === false && (method === 'get' || method === 'delete')) {
      yield { path: at, message: 'The path needs {id}, as in "/{id}".' };
    }
    if (hasId && (method === 'getList' || method === 'create')) {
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

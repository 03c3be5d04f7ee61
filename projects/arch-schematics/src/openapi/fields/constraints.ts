import { compilePattern, type FieldSpec } from '../../spec/field-schema';
import { kindOf as fieldKind } from '../../spec/field-types';
import type { Schema } from '../description/schema';

type Scalar = Omit<FieldSpec, 'name'>;

const formats = new Map<unknown, FieldSpec['format']>([
  ['email', 'email'],
  ['uri', 'url'],
  ['url', 'url'],
  ['uuid', 'uuid'],
  ['password', 'password'],
  ['decimal', 'decimal'],
]);
const longTexts = /^(description|notes?|body|content|comments?|bio|summary|message|text)$/i;

/** The field for a value that one control can edit, or nothing for any other. */
export function scalarField(name: string, schema: Schema): Scalar | undefined {
  const field = typed(name, schema);
  if (!field) return undefined;
  const fitting = (...values: unknown[]): FieldSpec['default'] =>
    values.find((value) =>
      fieldKind(field).fits(value, { name, ...field }),
    ) as FieldSpec['default'];
  const given = schema.keyword('default') ?? '';
  if (given !== '' && fitting(given) === undefined)
    schema.ignore('default', given, `no value of this ${field.type}`);
  const only = field.values?.length === 1 ? field.values[0] : undefined;
  // An example is kept only where the generated specs could not make up a value.
  const example =
    field.pattern && fitting(schema.keyword('example'), [schema.keyword('examples')].flat()[0]);
  return { ...field, default: fitting(schema.keyword('default'), only), example };
}

export function listBounds(schema: Schema): Pick<FieldSpec, 'minItems' | 'maxItems'> {
  return { minItems: lowest(schema, 'minItems') ?? 0, maxItems: highest(schema, 'maxItems') };
}

/** Whether it takes a number or a string alike. */
export function isNumeral({ types }: Schema): boolean {
  return (
    types.length === 2 &&
    types.includes('string') &&
    types.some((type) => /^(number|integer)$/.test(type))
  );
}

/** Whether it is the content of a file. */
export function isEncoded(schema: Schema): boolean {
  return (
    /^(binary|byte|base64(url)?)$/.test(String(schema.keyword('format'))) ||
    schema.keyword('contentEncoding') !== undefined ||
    /^(image|audio|video)\/|octet-stream|pdf/.test(String(schema.keyword('contentMediaType')))
  );
}

/** A type, as far as a difference in it keeps a value from being sent back. */
export function kindOf(schema: Schema): string {
  const { type, values } = schema;
  if (isNumeral(schema)) return 'any';
  return (type ?? (values?.length ? typeof values[0] : 'any')).replace('integer', 'number');
}

export function kindsAgree(one: Schema, other: Schema): boolean {
  const kinds = [kindOf(one), kindOf(other)];
  return kinds[0] === kinds[1] || kinds.includes('any');
}

function typed(name: string, schema: Schema): Scalar | undefined {
  const { type, values } = schema;
  if (
    values?.length &&
    values.every((value) => typeof value === 'string' || typeof value === 'number')
  ) {
    // YAML reads an unquoted 1 as a number, even among the values of a string.
    return { type: 'enum', values: type === 'string' ? [...new Set(values.map(String))] : values };
  }
  if (type === 'boolean') return { type };
  if (type === 'number' || type === 'integer') return { type, ...numberBounds(schema) };
  if (isNumeral(schema)) {
    // As text, a decimal keeps all its digits.
    return { type: 'string', format: schema.types.includes('number') ? 'decimal' : undefined };
  }
  if (type !== 'string' || isEncoded(schema)) return undefined;

  const declared = schema.keyword('format');
  if (declared === 'date') return { type: 'date' };
  if (declared === 'date-time') return { type: 'datetime' };
  if (declared === 'date-time-local' || declared === 'local-date-time')
    return { type: 'datetime', timeZone: 'local' };
  const format = formats.get(declared) ?? (/password$/i.test(name) ? 'password' : undefined);
  const pattern = schema.keyword('pattern');
  const maxLength = highest(schema, 'maxLength');
  const isLong =
    !format && !pattern && (maxLength === undefined ? longTexts.test(name) : maxLength > 255);
  return {
    type: isLong ? 'text' : 'string',
    format,
    pattern:
      typeof pattern === 'string' && pattern && compilePattern(pattern) ? pattern : undefined,
    minLength: lowest(schema, 'minLength'),
    maxLength,
  };
}

/** In 3.0 the exclusive keywords are flags on the bounds. In 3.1 they are bounds themselves. */
function numberBounds(schema: Schema): Partial<Scalar> {
  const [low, high] = [lowest(schema, 'minimum'), highest(schema, 'maximum')];
  return {
    ...(schema.keyword('exclusiveMinimum') === true
      ? { exclusiveMinimum: low }
      : { minimum: low, exclusiveMinimum: lowest(schema, 'exclusiveMinimum') }),
    ...(schema.keyword('exclusiveMaximum') === true
      ? { exclusiveMaximum: high }
      : { maximum: high, exclusiveMaximum: highest(schema, 'exclusiveMaximum') }),
  };
}

// Under allOf every bound applies, so the tightest one counts.

function lowest(schema: Schema, key: string): number | undefined {
  return numbers(schema, key).at(-1);
}

function highest(schema: Schema, key: string): number | undefined {
  return numbers(schema, key).at(0);
}

function numbers(schema: Schema, key: string): number[] {
  const isSafe = (value: unknown): value is number =>
    typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER;
  for (const value of schema.all(key)) {
    if (value === null || isNaN(Number(value))) schema.ignore(key, value, 'not a number');
  }
  return (
    schema
      .all(key)
      // A quoted number is not valid there, but is common, and can only mean one thing.
      .map((value) => (typeof value === 'string' && value.trim() ? Number(value) : value))
      .filter(isSafe)
      .sort((a, b) => a - b)
  );
}

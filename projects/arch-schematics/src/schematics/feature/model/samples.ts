import { kebab } from '../../../naming';
import type { Scalar } from '../../../spec/field-kind';
import { compilePattern } from '../../../spec/field-schema';
import { kindOf } from '../../../spec/field-types';
import type { ShapeType } from '../../../spec/shape-type';
import type { Entity, Field, Shape } from './fields';
import { drawnFrom, firstMatch } from './pattern-sample';

/** The two stored samples, and what a spec types into the form. */
export type Variant = 0 | 1 | 2;

const ordinals = ['First', 'Second', 'New'];

/** The id of the first or the second sample, of the field's own feature or of a ref's. */
export function sampleId({ itemType }: Field, variant: 0 | 1): string | number {
  return itemType === 'number' ? 101 + variant : `10${variant + 1}`;
}

/** A value that passes the field's validation, or nothing if none was found. */
export function validSample(field: Field, variant: Variant): Scalar | undefined {
  // All the samples have one parent, so that one list shows them.
  if (field.fromRoute) return sampleId(field, 0);
  return kindOf(field).sample({
    variant,
    text: () => sampleText(field, variant),
    number: ({ whole }) => sampleNumber(field, variant, whole),
    choice: () => field.values?.[variant % field.values.length],
    id: () => sampleId(field, variant === 0 ? 0 : 1),
  });
}

/** A value of the field's type, valid where that is possible. */
export function sampleOf(entity: Entity, field: Field, variant: Variant, depth = 0): unknown {
  if (field.list && field.shapeType && depth > 0) return [];
  const item = field.shapeType
    ? sampleJson(entity, field.shapeType, variant, depth)
    : (validSample(field, variant) ?? (field.itemType === 'number' ? 0 : 'Sample'));
  if (!field.list) return item;
  const length = Math.min(Math.max(field.minItems, 1), field.maxItems ?? Infinity, 50);
  return field.values?.slice(0, length) ?? Array<unknown>(length).fill(item);
}

function sampleJson(entity: Entity, type: ShapeType, variant: Variant, depth: number): unknown {
  if (type.kind === 'union') return sampleJson(entity, type.of[0], variant, depth);
  if (type.kind === 'tuple') return type.of.map((each) => sampleJson(entity, each, variant, depth));
  if (type.kind !== 'name') return type.kind === 'list' ? [] : {};
  const shape = entity.shapes.get(type.name);
  if (shape) return sampleObject(entity, shape, variant, depth + 1);
  const primitives: Record<string, unknown> = { string: 'Sample', number: 1, boolean: true };
  return primitives[type.name] ?? null;
}

function sampleObject(entity: Entity, { fields }: Shape, variant: Variant, depth: number): object {
  const entries = fields
    .filter((field) => !field.optional || (depth === 1 && !field.shapeType))
    .map((field) => [
      field.name,
      field.nullable && field.shapeType ? null : sampleOf(entity, field, variant, depth),
    ]);
  return Object.fromEntries(entries) as object;
}

function sampleNumber(field: Field, variant: Variant, whole: boolean): number | undefined {
  const { minimum = -Infinity, maximum = Infinity } = field;
  const { exclusiveMinimum: above = -Infinity, exclusiveMaximum: below = Infinity } = field;
  const [low, high] = [Math.max(minimum, above), Math.min(maximum, below)];
  const near = [Math.floor(low) + 1 + variant, Math.ceil(high) - 1 - variant];
  return [10 * (variant + 1), ...near, Math.ceil(low), Math.floor(high), (low + high) / 2]
    .filter(whole ? Number.isInteger : Number.isFinite)
    .find((value) => value >= minimum && value <= maximum && value > above && value < below);
}

function sampleText(field: Field, variant: Variant): string | undefined {
  const { minLength = 0, maxLength = Infinity, format, example } = field;
  const word = ordinals[variant];
  const byFormat = {
    email: `${word.toLowerCase()}@example.com`,
    url: `https://example.com/${word.toLowerCase()}`,
    uuid: `00000000-0000-4000-8000-00000000000${variant}`,
    password: `${word}-Secret-123!`,
    decimal: `${10 * (variant + 1)}.5`,
  };
  const fitted = (text: string): string =>
    text.padEnd(Math.min(minLength, 1000), 'x').slice(0, maxLength).replace(/ $/, 'x');
  const fits = (text: string): boolean =>
    text.length >= minLength && text.length <= maxLength && /^\S(.*\S)?$/.test(text);

  const isFree = !format || format === 'password';
  const plain = format ? byFormat[format] : `${word} ${kebab(field.name).replaceAll('-', ' ')}`;
  const candidates = [isFree ? fitted(plain) : plain, typeof example === 'string' ? example : ''];
  const pattern = field.pattern === undefined ? undefined : compilePattern(field.pattern);
  if (!pattern) return candidates.find(fits);
  return firstMatch(pattern, fits, function* () {
    yield* candidates;
    if (!isFree) return;
    yield fitted(byFormat.password);
    yield* drawnFrom(pattern, variant + 1);
  });
}

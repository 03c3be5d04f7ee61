import { kebab, parseName } from '../../../../naming';
import type { Feature } from '../feature';
import { type Field, mayBeMissing, shapeOf } from '../fields';
import { sampleOf, validSample, type Variant } from '../samples';
import type { Cell } from './cell';
import { Dice } from './dice';
import { plausibleScalar } from './scalars';

type Row = Record<string, unknown>;

const rowCount = 30;
/** Refs keep to the first records, so that each of those has several rows that refer to it. */
const referredIds = [1, 2, 3, 4, 5, 6, 7, 8];
const deepestObject = 2;

/** The rows of `--sample-data`: the same on every run, and a new field changes no other value. */
export function sampleRows(feature: Feature): Row[] {
  const { id, fields, names } = feature;
  const held = fields.filter((field) => field !== id && !field.writeOnly);
  const values = new Values(feature);
  return Array.from({ length: rowCount }, (_, row) => ({
    [id.name]: asId(id, row + 1),
    ...values.object(held, [names.kebab], row),
  }));
}

function asId({ itemType }: Field, id: number): string | number {
  return itemType === 'number' ? id : String(id);
}

class Values {
  /** A pattern may take long to give up on, so one that has failed is not tried for every row. */
  private readonly fallbacks = new Map<Field, unknown>();

  constructor(private readonly feature: Feature) {}

  /** `path` is the feature's name, then those of the fields that lead to a nested object. */
  object(fields: readonly Field[], path: readonly string[], row: number): Row {
    const owner = kebab(path[path.length - 1]);
    const entries = fields.flatMap((field): [string, unknown][] => {
      const cell = { field, owner, row, dice: new Dice(...path, field.name, row) };
      const value = this.isAbsent(cell) ? undefined : this.value(cell, path);
      if (value !== undefined) return [[field.name, value]];
      return field.optional ? [] : [[field.name, null]];
    });
    return Object.fromEntries(entries);
  }

  /** The first row is complete, unless it would have to refer to itself. */
  private isAbsent({ field, row, dice }: Cell): boolean {
    if (!mayBeMissing(field)) return false;
    return row === 0 ? this.isOwnRef(field) : dice.chance(0.25);
  }

  private value(cell: Cell, path: readonly string[]): unknown {
    const { field, row } = cell;
    if (field.type === 'ref' || field.fromRoute) return this.ref(cell);
    const shape = path.length <= deepestObject ? shapeOf(this.feature, field) : undefined;
    if (shape) return this.object(shape.fields, [...path, field.name], row);
    if (field.shapeType) return sampleOf(this.feature, field, variantOf(row));
    return field.list ? this.list(cell) : this.scalar(cell);
  }

  private ref(cell: Cell): unknown {
    const { field, row, dice } = cell;
    if (field.values) return dice.pick(field.values);
    // A record refers only to earlier ones of its own kind, so that parents form a tree.
    const choices = referredIds
      .filter((id) => !this.isOwnRef(field) || id <= Math.max(row, 1))
      .map((id) => asId(field, id));
    if (field.list) return dice.shuffle(choices).slice(0, lengthOf(cell));
    // The first rows go round, so that no referred record is left without one.
    return row < referredIds.length ? choices[row % choices.length] : dice.pick(choices);
  }

  private isOwnRef({ feature: name }: Field): boolean {
    return name !== undefined && parseName(name).name === this.feature.names.kebab;
  }

  private list(cell: Cell): unknown[] {
    const { field, row, dice } = cell;
    const length = lengthOf(cell);
    if (field.values) return dice.shuffle(field.values).slice(0, length);
    return Array.from({ length }, (_, item) => this.scalar({ ...cell, row: row + item * 7 }));
  }

  private scalar(cell: Cell): unknown {
    const { field, row } = cell;
    if (this.fallbacks.has(field)) return this.fallbacks.get(field);
    const value = plausibleScalar(cell);
    if (value !== undefined) return value;
    const plain = validSample(field, variantOf(row));
    const fallback = plain ?? (field.itemType === 'number' ? 0 : 'Sample');
    if (field.pattern !== undefined) this.fallbacks.set(field, fallback);
    return fallback;
  }
}

function lengthOf({ field: { minItems, maxItems = Infinity }, dice }: Cell): number {
  return Math.min(dice.between(minItems, Math.max(minItems, 3)), maxItems, 50);
}

function variantOf(row: number): Variant {
  return row % 2 === 0 ? 0 : 1;
}

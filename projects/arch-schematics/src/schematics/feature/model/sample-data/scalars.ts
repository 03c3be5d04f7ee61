import type { Scalar } from '../../../../spec/field-kind';
import { compilePattern } from '../../../../spec/field-schema';
import { kindOf } from '../../../../spec/field-types';
import type { Field } from '../fields';
import { drawnFrom, firstMatch } from '../pattern-sample';
import type { Cell } from './cell';
import { plausibleNumber } from './numbers';
import { plausibleText } from './texts';
import { plausibleTime } from './times';

/** A plausible value that passes the field's rules, or nothing if the one that came up does not. */
export function plausibleScalar(cell: Cell): Scalar | undefined {
  const { field, dice } = cell;
  return kindOf(field).plausible({
    text: () => validText(cell),
    number: ({ whole }) => [plausibleNumber(cell, whole)].find((value) => isInBounds(field, value)),
    choice: () => dice.pick(field.values ?? []),
    time: () => plausibleTime(cell),
    chance: () => dice.chance(0.5),
  });
}

function isInBounds(field: Field, value: number): boolean {
  const { minimum = -Infinity, maximum = Infinity } = field;
  const { exclusiveMinimum: above = -Infinity, exclusiveMaximum: below = Infinity } = field;
  return value >= minimum && value <= maximum && value > above && value < below;
}

function validText(cell: Cell): string | undefined {
  const { format, minLength = 0, maxLength = Infinity, pattern: source } = cell.field;
  const whole =
    format === 'decimal' ? plausibleNumber(cell, false).toFixed(2) : plausibleText(cell);
  const text = format ? whole : whole.slice(0, maxLength).trim();
  const fits = (each: string): boolean =>
    each.length >= minLength && each.length <= maxLength && /^\S(.*\S)?$/.test(each);
  const pattern = source === undefined ? undefined : compilePattern(source);
  if (!pattern) return [text].find(fits);
  return firstMatch(pattern, fits, function* () {
    yield text;
    if (!format) yield* drawnFrom(pattern, cell.dice.between(1, 2 ** 30));
  });
}

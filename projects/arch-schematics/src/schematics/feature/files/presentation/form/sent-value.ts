import { commas } from '../../../../../code';
import { kindOf } from '../../../../../spec/field-types';
import type { Feature } from '../../../model/feature';
import { type Field, mayBeMissing, type Mode } from '../../../model/fields';
import { controlKind, type Input } from '../../../model/inputs';
import { acceptsEmptyText, isLeftOutWhenEmpty } from '../../../model/rules';
import { mayBeUntouched } from '../../kits/forms/values';

/** Gives the expression for a value before the edit, if there was one. */
export type Before = () => string | undefined;

interface Sent {
  readonly field: Field;
  /** `value.title` */
  readonly value: string;
  readonly isRequired: boolean;
  readonly before: Before;
  /** Gives the expression for what an empty input sends. */
  readonly absent: () => string;
}

/** The expression for what a request carries for an input. */
export function sentValue(feature: Feature, input: Input, mode: Mode, before: Before): string {
  const { field } = input;
  const sent: Sent = {
    field,
    value: `value.${input.control}`,
    isRequired: input[mode] === 'required',
    before,
    absent: () =>
      input[mode] === 'nullable' ? nulled(field, before) : leftOut(feature, input, before),
  };
  if (field.list) return list(sent);
  const convert = kindOf(field).conversion?.fromControl;
  if (convert) return converted(sent, convert);
  const kind = controlKind(field);
  if (kind === 'checkbox') return checkbox(sent);
  return kind === 'text' ? typedText(sent) : nullWhenEmpty(sent);
}

/** `value.notes || undefined` */
function typedText({ value, isRequired, absent }: Sent): string {
  return isRequired || absent() === "''" ? value : `${value} || ${absent()}`;
}

/** `value.due ? toTimestamp(value.due, order?.due) : undefined` */
function converted({ value, isRequired, before, absent }: Sent, convert: string): string {
  const call = `${convert}(${commas(value, before())})`;
  return isRequired ? call : `${value} ? ${call} : ${absent()}`;
}

/** `value.done ?? false` */
function checkbox(sent: Sent): string {
  if (!mayBeUntouched(sent.field)) return sent.value;
  return sent.isRequired ? `${sent.value} ?? false` : nullWhenEmpty(sent);
}

/** `value.price!`, or `value.price ?? undefined` */
function nullWhenEmpty({ value, isRequired, absent }: Sent): string {
  if (isRequired) return `${value}!`;
  return absent() === 'null' ? value : `${value} ?? ${absent()}`;
}

/** `value.tags.length ? value.tags : undefined` */
function list(sent: Sent): string {
  const { field, value, isRequired, absent } = sent;
  const isAlwaysSent = isRequired || (field.minItems === 0 && !field.writeOnly);
  return isAlwaysSent ? items(sent) : `${value}.length ? ${items(sent)} : ${absent()}`;
}

/** `value.sizes.map(Number)` */
function items({ field, value, before }: Sent): string {
  const convert = kindOf(field).conversion?.fromControl;
  if (!convert) return controlKind(field) === 'number' ? `${value}.map(Number)` : value;
  const stored = before();
  return stored
    ? `${value}.map((entry, index) => ${convert}(entry, ${stored}${mayBeMissing(field) ? '?.' : ''}[index]))`
    : `${value}.map((entry) => ${convert}(entry))`;
}

// An empty input must empty a value that was there, and not invent one that was not. Where the field
// has a default, to leave it out would bring that back.

/** `(order?.due === undefined ? undefined : null)` */
function nulled(field: Field, before: Before): string {
  if (!field.optional || field.default !== undefined) return 'null';
  const stored = before();
  return stored ? `(${stored} === undefined ? undefined : null)` : 'undefined';
}

/** `(order?.notes ? '' : undefined)` */
function leftOut(feature: Feature, input: Input, before: Before): string {
  const { field } = input;
  if (field.default && !field.list && acceptsEmptyText(field)) return "''";
  const isEmptied = !field.list && isLeftOutWhenEmpty(feature, input) && acceptsEmptyText(field);
  const stored = isEmptied && before();
  return stored ? `(${stored} ? '' : undefined)` : 'undefined';
}

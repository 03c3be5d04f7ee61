import { commas, literal, member } from '../../../../../code';
import { kindOf } from '../../../../../spec/field-types';
import type { Feature } from '../../../model/feature';
import { type Field, mayBeMissing } from '../../../model/fields';
import { controlKind, type Input } from '../../../model/inputs';
import { formNeeds } from '../../../model/rules';

// What a form's controls hold, whichever kit makes them.

/** The type of a field's control. */
export function controlType(field: Field): string {
  if (!field.list) return itemType(field);
  return controlKind(field) === 'number' ? '(number | null)[]' : `${field.itemType}[]`;
}

/** The type of a single control, or of one row. */
export function itemType(field: Field): string {
  return blankValue(field) === 'null' ? `${field.itemType} | null` : field.itemType;
}

/** The value of a single control, or of one row, that is empty. */
export function blankValue(field: Field): string {
  switch (controlKind(field)) {
    case 'text':
      return "''";
    case 'checkbox':
      return mayBeUntouched(field) ? 'null' : 'false';
    default:
      return 'null';
  }
}

/** Whether a record may have no value for a checkbox, which an edit leaves so until it is clicked. */
export function mayBeUntouched({ list, onCreate, onUpdate }: Field): boolean {
  return (
    !list &&
    [onCreate, onUpdate].some((presence) => presence === 'optional' || presence === 'nullable')
  );
}

/** What a new form starts with, in all but a list with rows. */
export function startValue({ field }: Input): string {
  if (field.list) return '[]';
  const hasDefault = field.default !== undefined && !kindOf(field).conversion;
  if (hasDefault) return literal(field.default);
  // An unticked box says no. Left out, it would get the server's default, which may be yes.
  return controlKind(field) === 'checkbox' ? 'false' : blankValue(field);
}

/** The expression for a value of the entity in `owner`. */
export function storedValue(owner: string, path: readonly Field[], mayBeAbsent = false): string {
  return path.reduce(
    (value, { name }, depth) =>
      member(value, name, { optional: depth === 0 ? mayBeAbsent : mayBeMissing(path[depth - 1]) }),
    owner,
  );
}

/** The parameters of `create…Form`. */
export function formParameters(feature: Feature): string {
  const { editing, stored } = formNeeds(feature);
  return commas(
    editing && 'editing: boolean',
    stored && `stored: () => ${feature.names.Entity} | undefined`,
  );
}

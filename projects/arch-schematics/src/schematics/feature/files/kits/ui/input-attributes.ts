import { kindOf } from '../../../../../spec/field-types';
import type { Field } from '../../../model/fields';

const byFormat: Record<NonNullable<Field['format']>, string> = {
  email: 'type="email"',
  url: 'type="url"',
  password: 'type="password" autocomplete="new-password"',
  uuid: 'type="text"',
  decimal: 'type="text" archNumber="decimal"',
};

/** The attributes of the `<input>` for a field. */
export function inputAttributes(field: Field): string | undefined {
  const attributes = field.format ? byFormat[field.format] : kindOf(field).input;
  const keypad = keypadOf(field);
  return keypad ? `${attributes} inputmode="${keypad}"` : attributes;
}

/** Not every phone's keypad has a minus, so the library chooses for a number that may need one. */
function keypadOf({ type, minimum, exclusiveMinimum }: Field): string | undefined {
  if (Math.max(minimum ?? -1, exclusiveMinimum ?? -1) < 0) return undefined;
  return type === 'integer' ? 'numeric' : 'decimal';
}

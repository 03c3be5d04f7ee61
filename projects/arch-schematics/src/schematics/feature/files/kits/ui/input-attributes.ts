import { kindOf } from '../../../../../spec/field-types';
import type { Field } from '../../../model/fields';

const byFormat: Record<NonNullable<Field['format']>, string> = {
  email: 'type="email"',
  url: 'type="url"',
  password: 'type="password" autocomplete="new-password"',
  uuid: 'type="text"',
  decimal: 'type="text" inputmode="decimal"',
};

/** The attributes of the `<input>` for a field. */
export function inputAttributes(field: Field): string | undefined {
  return field.format ? byFormat[field.format] : kindOf(field).input;
}

import type { Field } from '../../../model/fields';

// The limits keep the year to the four digits that ISO 8601 allows.
const byType: Partial<Record<Field['type'], string>> = {
  number: 'type="number" step="any"',
  integer: 'type="number"',
  boolean: 'type="checkbox"',
  date: 'type="date" max="9999-12-31"',
  datetime: 'type="datetime-local" max="9999-12-31T23:59"',
};

const byFormat: Record<NonNullable<Field['format']>, string> = {
  email: 'type="email"',
  url: 'type="url"',
  password: 'type="password" autocomplete="new-password"',
  uuid: 'type="text"',
  decimal: 'type="text" inputmode="decimal"',
};

/** The attributes of the `<input>` for a field. */
export function inputAttributes({ type, format }: Field): string {
  return byType[type] ?? (format ? byFormat[format] : 'type="text"');
}

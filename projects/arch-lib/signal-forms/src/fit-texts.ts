import { isPlainObject } from 'arch-lib/private';

/**
 * Gives a stored value a text wherever the `blank` form has `''`. Angular reads what is typed into
 * a text input as a number if its field is `null` or a number.
 */
export function fitTexts(value: unknown, blank: unknown): unknown {
  if (blank === '') return typeof value === 'number' ? String(value) : (value ?? '');
  if (!isPlainObject(blank) || !isPlainObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, own]) => [name, fitTexts(own, blank[name])]),
  );
}

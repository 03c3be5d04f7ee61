import { isPlainObject } from 'arch-lib/private';

/** Gives a stored value a list wherever the `blank` form has one, and empties what it lacks. */
export function fitValue(value: unknown, blank: unknown): unknown {
  if (blank === undefined) return value;
  if (Array.isArray(blank)) {
    if (Array.isArray(value)) return value;
    return (value ?? '') === '' ? [] : [value];
  }
  // Any other blank may be a default, which is not what the record has.
  if (!isPlainObject(blank)) return value === undefined ? (blank === '' ? '' : null) : value;
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, own]) => [name, fitValue(own, blank[name])]),
  );
}

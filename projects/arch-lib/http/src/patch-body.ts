import { isPlainObject, sameValue } from 'arch-lib/private';
import type { Json } from './body-path';

/**
 * The changes that differ from the record, so that a PATCH puts back nothing that another user has
 * changed. The properties in `always` are there in any case.
 *
 * @example
 * http.patch(url, patchBody(book, changes, { always: ['id'] }));
 */
export function patchBody<T extends object, Changes extends object>(
  record: T,
  changes: Changes,
  { always = [] }: { readonly always?: readonly ((keyof T | keyof Changes) & string)[] } = {},
): Record<string, unknown> {
  const before = record as Json;
  const after = { ...record, ...changes } as Json;
  const changed = Object.keys(changes).filter(
    (name) => !sameValue(withoutBlanks(before[name]), withoutBlanks(after[name])),
  );
  return Object.fromEntries([...always, ...changed].map((name) => [name, after[name]]));
}

/** A form cannot tell one kind of nothing from another, so going from one to another is no change. */
function withoutBlanks(value: unknown, copies = new Map<unknown, Json>()): unknown {
  if (Array.isArray(value) ? !value.length : (value ?? '') === '') return undefined;
  if (!Array.isArray(value) && !hasFields(value)) return value;
  const known = copies.get(value);
  if (known) return known;
  const copy = (Array.isArray(value) ? [] : {}) as Json;
  copies.set(value, copy);
  for (const [name, item] of Object.entries(value)) {
    const kept = withoutBlanks(item, copies);
    if (kept !== undefined || Array.isArray(value)) copy[name] = kept;
  }
  return copy;
}

/** Whether its properties are what a request holds of it. A date's, a file's or a map's are not. */
function hasFields(value: unknown): value is Json {
  if (isPlainObject(value)) return true;
  if (Object.prototype.toString.call(value) !== '[object Object]') return false;
  return Object.keys(value as Json).length > 0 && !(value as Json)['toJSON'];
}

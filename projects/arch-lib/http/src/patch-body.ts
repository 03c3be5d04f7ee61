import { isObject, type Json } from './body-path';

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
  const changed = Object.keys(changes).filter((name) => !isSame(before[name], after[name]));
  return Object.fromEntries([...always, ...changed].map((name) => [name, after[name]]));
}

/** A form cannot tell one kind of nothing from another, so going from one to another is no change. */
function isSame(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => isSame(item, b[index]));
  }
  if (isObject(a) && isObject(b)) {
    return Object.keys({ ...a, ...b }).every((name) => isSame(a[name], b[name]));
  }
  return a === b || (isNothing(a) && isNothing(b));
}

function isNothing(value: unknown): boolean {
  return Array.isArray(value) ? value.length === 0 : (value ?? '') === '';
}

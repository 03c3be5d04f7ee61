import type { FormPart } from './form-adapter';

/** Shows a newer value in the fields that the user has not changed. */
export function followValue(parts: readonly FormPart[], newer: unknown): void {
  for (const field of fieldsOf(parts)) {
    const value = valueAt(newer, field.path);
    if (value !== undefined && !field.isDirty && !isSame(field.value, value)) field.setValue(value);
  }
}

/** Marks as saved the fields that still hold what was sent. */
export function markSaved(parts: readonly FormPart[], sent: unknown): void {
  if (isSame(parts[0].value, sent)) return parts[0].markAsPristine();
  for (const field of fieldsOf(parts)) {
    if (isSame(field.value, valueAt(sent, field.path))) field.markAsPristine();
  }
}

/** The form's properties in which the user has changed something. */
export function changedValues(parts: readonly FormPart[]): Record<string, unknown> {
  const changed = parts.filter(({ path, isDirty }) => path.length === 1 && isDirty);
  return Object.fromEntries(changed.map(({ path, value }) => [path[0], value]));
}

/** The values and the lists, without what is in the lists. */
function fieldsOf(parts: readonly FormPart[]): FormPart[] {
  const fields: FormPart[] = [];
  for (const part of parts) {
    const isInLast = fields.at(-1)?.path.every((key, depth) => part.path[depth] === key);
    if (part.kind !== 'group' && !isInLast) fields.push(part);
  }
  return fields;
}

function valueAt(root: unknown, path: readonly string[]): unknown {
  return path.reduce((owner, key) => (owner as Record<string, unknown> | undefined)?.[key], root);
}

function isSame(a: unknown, b: unknown): boolean {
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
  if (!isData(a) || !isData(b)) return Object.is(a, b);
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => isSame(a[key], b[key]));
}

/** Anything else, such as a File, has no properties to compare. */
function isData(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';
}

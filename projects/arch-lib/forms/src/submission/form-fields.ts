import { keyOf } from 'arch-lib/private';
import type { FormPart } from './form-adapter';

/** The browser calls a half-typed number or date empty. */
export function isHalfTyped(field: FormPart, parts: readonly FormPart[]): boolean {
  return within(field, parts).some(({ errors }) => errors?.['parse']);
}

/** The values and the lists, without what is in the lists. */
export function fieldsOf(parts: readonly FormPart[]): FormPart[] {
  const fields: FormPart[] = [];
  for (const part of parts) {
    const last = fields.at(-1);
    if (part.kind !== 'group' && !(last && holds(last, part))) fields.push(part);
  }
  return fields;
}

export function within(owner: FormPart, parts: readonly FormPart[]): FormPart[] {
  return parts.filter((part) => holds(owner, part));
}

function holds(owner: FormPart, part: FormPart): boolean {
  return owner.path.every((key, depth) => part.path[depth] === key);
}

export function nameOf({ path }: FormPart): string {
  return keyOf(path);
}

export function valueAt(root: unknown, path: readonly string[]): unknown {
  return path.reduce((owner, key) => (owner as Record<string, unknown> | undefined)?.[key], root);
}

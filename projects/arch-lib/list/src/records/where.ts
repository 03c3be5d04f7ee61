import { sameValue } from 'arch-lib/private';

/** Tells whether each of these properties of a record has its value or, if it is a list, holds it. */
export function meets(where: object = {}): (record: unknown) => boolean {
  const conditions = Object.entries<unknown>({ ...where }).filter(
    ([, wanted]) => wanted !== undefined,
  );
  return (record) =>
    conditions.every(([name, wanted]) => {
      const value = (record as Record<string, unknown>)[name];
      const isWanted = (held: unknown): boolean => sameValue(asText(held), asText(wanted));
      if (isWanted(value)) return true;
      return (Array.isArray(value) || value instanceof Set) && [...value].some(isWanted);
    });
}

/** An id may be '1' in one place and 1 in another. */
function asText(value: unknown): unknown {
  return typeof value === 'number' ? String(value) : value;
}

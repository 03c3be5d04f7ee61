/** Tells whether each of these properties of a record has its value or, if it is a list, holds it. */
export function meets(where: object = {}): (record: unknown) => boolean {
  const conditions = Object.entries<unknown>({ ...where }).filter(
    ([, wanted]) => wanted !== undefined,
  );
  return (record) =>
    conditions.every(([name, wanted]) => {
      const value = (record as Record<string, unknown>)[name];
      return Array.isArray(value) ? value.some((item) => same(item, wanted)) : same(value, wanted);
    });
}

/** An id may be '1' in one place and 1 in another. */
function same(a: unknown, b: unknown): boolean {
  const asText = (value: unknown): unknown => (typeof value === 'number' ? String(value) : value);
  return asText(a) === asText(b);
}

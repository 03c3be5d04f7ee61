export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  // Not compared with Object.prototype, of which another realm has its own.
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether JSON gives the same value back. It does not for a date, a Map or a class's instance. */
export function survivesJson(value: unknown, within: readonly unknown[] = []): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return true;
  if (within.includes(value)) return false;
  const survives = (part: unknown): boolean => survivesJson(part, [...within, value]);
  if (Array.isArray(value)) return value.every(survives);
  return (
    isPlainObject(value) &&
    Object.values(value).every((part) => part === undefined || survives(part))
  );
}

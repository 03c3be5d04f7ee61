/** A value that is not what its type says, as text that keeps all of it. */
export function asItCame(value: unknown): string {
  if (value instanceof Date) return value.toString();
  return Object(value) === value ? JSON.stringify(value) : String(value);
}

export function isAbsent(value: unknown): value is null | undefined | '' {
  return value === null || value === undefined || value === '';
}

/** Any input, action or state as one short line. */
export function describe(value: unknown): string {
  if (Array.isArray(value)) return value.length === 1 ? '1 item' : `${value.length} items`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? '';
  return Object.entries(value)
    .filter(([, field]) => field !== undefined && field !== '' && typeof field !== 'function')
    .map(([name, field]) => describeField(name, field))
    .filter(Boolean)
    .join(', ');
}

/** An input, after what caused its run, if anything did. */
export function withCause(cause: string | undefined, input: unknown): string {
  return [cause, describe(input)].filter(Boolean).join(' · ');
}

function describeField(name: string, field: unknown): string {
  if (name === 'type' && typeof field === 'string') return field;
  const isNested = typeof field === 'object' && field !== null && !Array.isArray(field);
  return isNested ? describe(field) : `${name}: ${describe(field)}`;
}

const MAX_LENGTH = 200;

/** A value on one line, for a failure message. */
export function show(value: unknown): string {
  const text = write(value, []);
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}

function write(value: unknown, parents: readonly unknown[]): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return '[function]';
  if (typeof value !== 'object' || value === null) return String(value);
  if (parents.includes(value)) return '[circular]';
  if (value instanceof Date) return `Date(${value.toJSON()})`;
  if (value instanceof RegExp) return String(value);
  const inner = (part: unknown): string => write(part, [...parents, value]);
  if (value instanceof Error)
    return `${value.name}(${inner('kind' in value ? value.kind : value.message)})`;
  if (value instanceof Map || value instanceof Set)
    return `${value.constructor.name}(${inner([...value])})`;
  if (Array.isArray(value)) return `[${value.map(inner).join(', ')}]`;
  const fields = Object.entries(value).map(([name, part]) => `${name}: ${inner(part)}`);
  return fields.length ? `{ ${fields.join(', ')} }` : '{}';
}

const MAX_DEPTH = 30;
const MAX_VALUES = 200_000;

/** A copy that `JSON.stringify` takes without throwing, and that shows what it would drop. */
export function asJson(root: unknown): unknown {
  let count = 0;

  const copy = (value: unknown, outer: readonly unknown[]): unknown => {
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'function') return `[Function ${value.name}]`;
    if (typeof value === 'symbol') return value.toString();
    if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
    if (typeof value !== 'object' || value === null) return value;
    if (outer.includes(value)) return '[Circular]';
    // A service in the state can lead to the whole app.
    if (outer.length > MAX_DEPTH || ++count > MAX_VALUES) return '[…]';

    const inner = (read: () => unknown): unknown => {
      try {
        return copy(read(), [...outer, value]);
      } catch {
        return '[Unreadable]';
      }
    };
    const each = (items: Iterable<unknown>): unknown[] =>
      [...items].map((item) => inner(() => item));
    if (Array.isArray(value)) return each(value);
    if (value instanceof Set) return { '[Set]': each(value) };
    if (value instanceof Map) return { '[Map]': each(value) };
    if (value instanceof RegExp) return String(value);
    if (ArrayBuffer.isView(value)) return `[${value.constructor.name}, ${value.byteLength} bytes]`;

    const object = value as Record<string, unknown> & { toJSON?: () => unknown };
    if (typeof object.toJSON === 'function') return inner(() => object.toJSON?.());
    const keys = [...(value instanceof Error ? ['name', 'message'] : []), ...Object.keys(value)];
    return Object.fromEntries(keys.map((key) => [key, inner(() => object[key])]));
  };

  try {
    return copy(root, []);
  } catch {
    return '[Unreadable]';
  }
}

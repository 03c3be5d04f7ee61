import { isPlainObject } from './same-value';

/**
 * The same text for values that `sameValue` takes for equal, and another for any other. For what
 * equals only itself, it asks `identify`, and without that it throws.
 */
export function keyOf(root: unknown, identify: (instance: object) => string = refuse): string {
  /** A mark for each object that is being read, or is part of a cycle, so that it is read once. */
  const marks = new Map<object, string>();
  let returns = 0;

  function key(value: unknown): string {
    if (typeof value === 'string') return JSON.stringify(value);
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'number' || typeof value === 'boolean') return `${value}`;
    if (value === null || value === undefined) return `${value}`;
    const mark = marks.get(value);
    if (mark) {
      returns++;
      return mark;
    }
    const before = returns;
    marks.set(value, `^${marks.size}`);
    const text = contentOf(value);
    if (returns === before) marks.delete(value);
    return text;
  }

  function contentOf(value: object): string {
    if (Array.isArray(value)) return `[${value.map(key).join()}]`;
    if (value instanceof Date) return `Date(${value.getTime()})`;
    if (value instanceof Set) return `Set(${[...value].map(key).sort().join()})`;
    if (value instanceof Map) return `Map(${[...value].map(key).sort().join()})`;
    if (isPlainObject(value)) {
      const names = Object.keys(value).filter((name) => value[name] !== undefined);
      return `{${names
        .sort()
        .map((name) => `${key(name)}:${key(value[name])}`)
        .join()}}`;
    }
    const instance = value as { toJSON?(): unknown };
    return instance.toJSON ? `JSON(${key(instance.toJSON())})` : identify(instance);
  }

  return key(root);
}

function refuse(instance: object): never {
  throw new TypeError(`it holds a ${instance.constructor.name}`);
}

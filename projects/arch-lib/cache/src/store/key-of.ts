import { isPlainObject } from './plain-data';

/** The same text for equal values, and another for any other. It throws if it cannot tell. */
export function keyOf(value: unknown, within: readonly unknown[] = []): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'number' || typeof value === 'boolean') return `${value}`;
  if (value === null || value === undefined) return `${value}`;
  if (within.includes(value)) throw new TypeError('it contains itself');

  const key = (part: unknown): string => keyOf(part, [...within, value]);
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
  if (instance.toJSON) return `JSON(${key(instance.toJSON())})`;
  throw new TypeError(`it holds a ${instance.constructor.name}`);
}

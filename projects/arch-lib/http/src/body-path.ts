/** Where a body holds a value: a key, as in `'results'`, or nested keys, as in `['meta', 'total']`. */
export type BodyPath = string | readonly string[];

export type Json = Record<string, unknown>;

export function isObject(value: unknown): value is Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function keysOf(path: BodyPath = []): readonly string[] {
  return typeof path === 'string' ? [path] : path;
}

/** The value at a path. A `null` on the way is the value. */
export function valueAt(body: unknown, path?: BodyPath): unknown {
  const [key, ...rest] = keysOf(path);
  if (key === undefined || body === null) return body;
  return isObject(body) ? valueAt(body[key], rest) : undefined;
}

/** The same, but a list on the way gives the value in each of its items. */
export function valuesAt(body: unknown, path: BodyPath): unknown {
  const [key, ...rest] = keysOf(path);
  if (key === undefined || body === null) return body;
  if (Array.isArray(body)) return body.map((item) => valuesAt(item, path));
  return isObject(body) ? valuesAt(body[key], rest) : undefined;
}

/** A copy that lacks the value at a path, in each item of any list on the way. */
export function without(body: unknown, path: BodyPath): unknown {
  const [key, ...rest] = keysOf(path);
  if (Array.isArray(body)) return body.map((item) => without(item, path));
  if (!isObject(body) || !Object.hasOwn(body, key)) return body;
  const { [key]: inner, ...others } = body;
  return rest.length > 0 ? { ...body, [key]: without(inner, rest) } : others;
}

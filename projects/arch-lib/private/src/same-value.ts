type Pair = readonly [unknown, unknown];
type Collection = Set<unknown> | Map<unknown, unknown>;
type Fields = Record<string, unknown> & { toJSON?(): unknown };

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  // Not compared with Object.prototype, of which another realm has its own.
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/**
 * The one equality. Lists, plain objects, sets, maps and whatever has `toJSON`, such as a date, go
 * by their content, and a field that is `undefined` counts as absent. Anything else, such as a
 * file, equals only itself.
 */
export function sameValue(first: unknown, second: unknown): boolean {
  // A list of work and no recursion, since records that refer to each other make a long chain.
  const pairs: Pair[] = [[first, second]];
  const met = new Map<unknown, Set<unknown>>();
  for (const [a, b] of pairs) {
    if (a === b || Object.is(a, b) || met.get(a)?.has(b)) continue;
    const parts = a && b && partsOf(a as Fields, b as Fields);
    if (!parts) return false;
    met.set(a, (met.get(a) ?? new Set()).add(b));
    for (const part of parts as Pair[]) pairs.push(part);
  }
  return true;
}

/** What must be equal for the two to be, or nothing if they cannot be. */
function partsOf(a: Fields, b: Fields): Pair[] | undefined {
  if (isPlainObject(a) && isPlainObject(b))
    return Object.keys({ ...a, ...b }).map((name) => [a[name], b[name]]);
  if (Array.isArray(a) && Array.isArray(b))
    return [[a.length, b.length], ...a.map((item, at): Pair => [item, b[at]])];
  if (a.constructor !== b.constructor) return undefined;
  if (a instanceof Set || a instanceof Map) return membersOf(a, b as never);
  return a.toJSON && [[a.toJSON(), b.toJSON?.()]];
}

/** A member's counterpart is the one with its key. Those that have none are paired in order. */
function membersOf(a: Collection, b: Collection): Pair[] {
  const unmatched = new Map(b.entries());
  const ofA: unknown[] = [];
  const pairs: Pair[] = [];
  for (const [key, value] of a.entries()) {
    if (unmatched.has(key)) pairs.push([value, unmatched.get(key)]);
    else ofA.push([key, value]);
    unmatched.delete(key);
  }
  return [...pairs, [ofA, [...unmatched]]];
}

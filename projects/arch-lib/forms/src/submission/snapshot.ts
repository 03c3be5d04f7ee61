import { isPlainObject } from 'arch-lib/private';

/**
 * A value as it is now, to compare with other snapshots, since a control's may be changed in place.
 * What could change unseen, such as an instance of the app's own class, equals nothing.
 */
export function snapshot(value: unknown): unknown {
  const copies = new Map<unknown, unknown>();

  function emptyCopyOf(part: object): unknown {
    if (Array.isArray(part)) return [];
    if (isPlainObject(part)) return {};
    if (part instanceof Set) return new Set();
    if (part instanceof Map) return new Map();
    const json = (part as { toJSON?(): unknown }).toJSON?.();
    return json === undefined ? Symbol() : { json: copyOf(json) };
  }

  function copyOf(part: unknown): unknown {
    if (typeof part !== 'object' || part === null || part instanceof Blob) return part;
    if (!copies.has(part)) copies.set(part, emptyCopyOf(part));
    return copies.get(part);
  }

  const root = copyOf(value);
  // The map grows meanwhile. No recursion, since records that refer to each other make a long chain.
  for (const [part, copy] of copies) {
    if (part instanceof Set) {
      for (const item of part) (copy as Set<unknown>).add(copyOf(item));
    } else if (part instanceof Map) {
      for (const [key, item] of part) (copy as typeof part).set(copyOf(key), copyOf(item));
    } else if (Array.isArray(part) || isPlainObject(part)) {
      for (const [name, item] of Object.entries(part))
        Reflect.set(copy as object, name, copyOf(item));
    }
  }
  return root;
}

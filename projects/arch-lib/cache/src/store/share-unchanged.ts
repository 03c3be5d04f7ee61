import { isPlainObject, sameValue } from 'arch-lib/private';

type Fields = Record<string, unknown>;

/** Gives `next`, with each part that equals its counterpart in `previous` replaced by that. */
export function shareUnchanged(previous: unknown, next: unknown): unknown {
  /** What each part of `next` has become, or `undefined` while that is being worked out. */
  const done = new Map<unknown, unknown>();
  let hasCycle = false;

  function share(old: unknown, part: unknown): unknown {
    if (old === part || typeof part !== 'object' || hasCycle) return part;
    const areLists = Array.isArray(old) && Array.isArray(part);
    if (!areLists && !(isPlainObject(old) && isPlainObject(part)))
      return sameValue(old, part) ? old : part;
    if (!done.has(part)) {
      done.set(part, undefined);
      done.set(part, areLists ? shareRows(old, part) : shareFields(old as Fields, part as Fields));
    }
    hasCycle ||= !done.get(part);
    return done.get(part);
  }

  /** A row's counterpart is the one with its `id`, wherever that has moved, or else the one in its place. */
  function shareRows(old: unknown[], part: unknown[]): unknown[] {
    const byId = new Map(old.map((row) => [idOf(row), row]));
    byId.delete(undefined);
    const rows = part.map((row, at) => share(byId.get(idOf(row)) ?? old[at], row));
    const isSame = rows.length === old.length && rows.every((row, at) => Object.is(row, old[at]));
    return isSame ? old : rows;
  }

  function shareFields(old: Fields, part: Fields): Fields {
    const fields = Object.entries(part).map(
      ([name, value]) => [name, share(old[name], value)] as const,
    );
    const isSame =
      fields.length === Object.keys(old).length &&
      fields.every(([name, value]) => Object.hasOwn(old, name) && Object.is(value, old[name]));
    return isSame ? old : Object.fromEntries(fields);
  }

  const shared = share(previous, next);
  if (!hasCycle) return shared;
  // A copy of one record of a cycle would not be the one that the others refer to.
  return sameValue(previous, next) ? previous : next;
}

function idOf(row: unknown): unknown {
  return isPlainObject(row) ? row['id'] : undefined;
}

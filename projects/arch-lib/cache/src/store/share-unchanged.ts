import { isPlainObject } from './plain-data';

/** Gives `next`, with each part that equals its counterpart in `previous` replaced by that. */
export function shareUnchanged(
  previous: unknown,
  next: unknown,
  within = new Set<unknown>(),
): unknown {
  if (previous instanceof Date && next instanceof Date)
    return +previous === +next ? previous : next;
  const areLists = Array.isArray(previous) && Array.isArray(next);
  const areObjects = isPlainObject(previous) && isPlainObject(next);
  if (previous === next || !(areLists || areObjects) || within.has(next)) return next;

  within.add(next);
  const shared = areLists
    ? shareRows(previous, next, within)
    : shareFields(previous as Fields, next as Fields, within);
  within.delete(next);
  return shared;
}

type Fields = Record<string, unknown>;

/** A row's counterpart is the one with its `id`, wherever that has moved, or else the one in its place. */
function shareRows(previous: unknown[], next: unknown[], within: Set<unknown>): unknown[] {
  const byId = new Map(previous.map((row) => [idOf(row), row]));
  byId.delete(undefined);
  const rows = next.map((row, at) =>
    shareUnchanged(byId.get(idOf(row)) ?? previous[at], row, within),
  );
  const isSame =
    rows.length === previous.length && rows.every((row, at) => Object.is(row, previous[at]));
  return isSame ? previous : rows;
}

function shareFields(previous: Fields, next: Fields, within: Set<unknown>): Fields {
  const fields = Object.entries(next).map(
    ([name, value]) => [name, shareUnchanged(previous[name], value, within)] as const,
  );
  const isSame =
    fields.length === Object.keys(previous).length &&
    fields.every(
      ([name, value]) => Object.hasOwn(previous, name) && Object.is(value, previous[name]),
    );
  return isSame ? previous : Object.fromEntries(fields);
}

function idOf(row: unknown): unknown {
  return isPlainObject(row) ? row['id'] : undefined;
}

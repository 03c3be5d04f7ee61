import { keyOf } from './key-of';
import { isPlainObject, sameValue } from './same-value';

/** What a merge gives where the two sides cannot both be kept. */
export const CLASH: unique symbol = /* @__PURE__ */ Symbol();

type Fields = Record<string, unknown>;
/** A list's items in their order, by what they are known by. */
type Items = Map<string, unknown>;
type Merge = (base: unknown, mine: unknown, theirs: unknown) => unknown;

/** A form cannot tell one kind of nothing from another. */
export function isBlank(value: unknown, met = new Set<unknown>()): boolean {
  if (!isPlainObject(value)) return Array.isArray(value) ? !value.length : (value ?? '') === '';
  return met.has(value) || Object.values(value).every((part) => isBlank(part, met.add(value)));
}

function isSame(a: unknown, b: unknown): boolean {
  return sameValue(a, b) || (isBlank(a) && isBlank(b));
}

/**
 * Lays what `mine` changed in `base` over `theirs`. Objects merge by property, lists by what was
 * added and removed, and rows by their `id`.
 */
export function merge(
  base: unknown,
  mine: unknown,
  theirs: unknown,
  outer: readonly unknown[] = [],
): unknown {
  if (isSame(mine, base) || isSame(mine, theirs)) return theirs;
  if (isSame(theirs, base)) return mine;
  // Records that refer to each other have no end.
  if (outer.includes(mine)) return CLASH;
  const inner: Merge = (...sides) => merge(...sides, [...outer, mine]);
  if (isPlainObject(mine) && isPlainObject(theirs))
    return mergeFields(Object(base) as Fields, mine, theirs, inner);
  const lists = [base, mine, theirs].map(itemsOf);
  return lists.every((list) => !!list) ? mergeLists(lists[0], lists[1], lists[2], inner) : CLASH;
}

function mergeFields(base: Fields, mine: Fields, theirs: Fields, inner: Merge): unknown {
  if (!isSame(mine['id'], theirs['id'])) return CLASH;
  const entries = Object.keys({ ...theirs, ...mine }).map(
    (name) => [name, inner(base[name], mine[name], theirs[name])] as const,
  );
  return entries.some(([, value]) => value === CLASH) ? CLASH : Object.fromEntries(entries);
}

/** Gives nothing for a list whose items cannot be told apart, since their places may be their meaning. */
function itemsOf(list: unknown): Items | undefined {
  if (!Array.isArray(list)) return isBlank(list) ? new Map() : undefined;
  const items: Items = new Map(list.map((item) => [nameOf(item), item]));
  return items.size === list.length ? items : undefined;
}

function nameOf(item: unknown): string {
  return keyOf(hasId(item) ? [item.id] : { item }, () => 'instance');
}

function hasId(item: unknown): item is { id: unknown } {
  return isPlainObject(item) && !isBlank(item['id']);
}

function mergeLists(base: Items, mine: Items, theirs: Items, inner: Merge): unknown {
  const names = mergeOrder([...base.keys()], [...mine.keys()], [...theirs.keys()]);
  if (!names || isReplacedTwice(base, mine, theirs)) return CLASH;

  const merged: unknown[] = [];
  for (const name of names) {
    const [old, own, other] = [base.get(name), mine.get(name), theirs.get(name)];
    if (mine.has(name) && theirs.has(name)) merged.push(inner(old, own, other));
    else if (!base.has(name)) merged.push(mine.has(name) ? own : other);
    else if (!isSame(old, mine.has(name) ? own : other)) return CLASH;
  }
  return merged.includes(CLASH) ? CLASH : merged;
}

/** An item with no id that both have removed, each for another, may be one item changed in two ways. */
function isReplacedTwice(base: Items, mine: Items, theirs: Items): boolean {
  const hasOwnNew = (side: Items, other: Items): boolean =>
    [...side.keys()].some((name) => !base.has(name) && !other.has(name));
  return (
    hasOwnNew(mine, theirs) &&
    hasOwnNew(theirs, mine) &&
    [...base].some(([name, item]) => !hasId(item) && !mine.has(name) && !theirs.has(name))
  );
}

/** The names of both sides, in the order of the one that has moved any. Nothing if both have. */
function mergeOrder(base: string[], mine: string[], theirs: string[]): string[] | undefined {
  const shared = new Set(base.filter((name) => mine.includes(name) && theirs.includes(name)));
  const [oldOrder, myOrder, theirOrder] = [base, mine, theirs].map((names) =>
    names.filter((name) => shared.has(name)),
  );
  const haveIMoved = !sameValue(myOrder, oldOrder) && !sameValue(myOrder, theirOrder);
  if (haveIMoved && !sameValue(theirOrder, oldOrder)) return undefined;

  const [names, others] = haveIMoved ? [[...mine], theirs] : [[...theirs], mine];
  // From the end, so that each goes before the one that follows it on its own side.
  let next = names.length;
  for (const name of [...others].reverse()) {
    const at = names.indexOf(name);
    if (at < 0) names.splice(next, 0, name);
    else next = at;
  }
  return names;
}

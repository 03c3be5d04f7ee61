import { isDeepStrictEqual } from 'node:util';

type Settings = Readonly<Record<string, unknown>>;

/** The lists whose items stand each by themselves, beside those of fields. */
const sets = ['methods', 'values'];

/**
 * Merges what a description or a spec file changed into the user's spec, field by field and
 * setting by setting. Where both changed one, the user's stays. `tell` hears of every such choice.
 */
export function mergeSpecs(
  base: object,
  yours: object,
  next: object,
  tell: (note: string) => void,
): object {
  const merge = (path: string[], from: unknown, mine: unknown, theirs: unknown): unknown => {
    if (isDeepStrictEqual(from, mine)) return theirs;
    if (isDeepStrictEqual(from, theirs) || isDeepStrictEqual(mine, theirs)) return mine;
    if (mine === undefined) return undefined;
    const isField = path.at(-2) === 'fields' || path.at(-3) === 'shapes';
    if (theirs === undefined && isField) {
      tell(`${path.join('.')} is gone, and your settings for it with it: ${JSON.stringify(mine)}`);
      return undefined;
    }
    if (isSettings(mine) && isSettings(theirs)) {
      const earlier = isSettings(from) ? from : {};
      return Object.fromEntries(
        mergeEntries(
          path,
          [earlier, mine, theirs].map((each) => new Map(Object.entries(each))),
        ),
      );
    }
    const isKeyed =
      path.at(-1) === 'fields' || path.at(-2) === 'shapes' || sets.includes(path[path.length - 1]);
    if (isKeyed && Array.isArray(mine) && Array.isArray(theirs)) {
      const lists = [Array.isArray(from) ? from : [], mine, theirs].map(byName);
      return mergeEntries(path, lists).map(([, value]) => value);
    }
    const other = theirs === undefined ? 'none' : JSON.stringify(theirs);
    tell(
      `${path.join('.')} stays ${JSON.stringify(mine)}, as you set it. The new value would be ${other}.`,
    );
    return mine;
  };

  const mergeEntries = (
    path: string[],
    [from, mine, theirs]: Map<string, unknown>[],
  ): [string, unknown][] =>
    mergeOrder([...from.keys()], [...mine.keys()], [...theirs.keys()])
      .map((key): [string, unknown] => [
        key,
        merge([...path, key], from.get(key), mine.get(key), theirs.get(key)),
      ])
      .filter(([, value]) => value !== undefined);

  return merge([], base, yours, next) as object;
}

/** All the names, in the user's order if that was changed, and else in the new one. */
function mergeOrder(base: string[], yours: string[], next: string[]): string[] {
  const shared = (names: string[], other: string[]): string[] =>
    names.filter((name) => other.includes(name));
  const isReordered = !isDeepStrictEqual(shared(yours, base), shared(base, yours));
  const [leading, other] = isReordered ? [yours, next] : [next, yours];
  const order = [...leading];
  for (const [index, name] of other.entries()) {
    if (order.includes(name)) continue;
    order.splice(order.findLastIndex((each) => other.slice(0, index).includes(each)) + 1, 0, name);
  }
  return order;
}

function byName(items: unknown[]): Map<string, unknown> {
  return new Map(items.map((item) => [String(isSettings(item) ? item['name'] : item), item]));
}

function isSettings(value: unknown): value is Settings {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

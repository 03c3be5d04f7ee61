import { show } from './show';

/**
 * One line for each place where two values differ. The runners' own matchers cannot be used,
 * because the kit works under all of them.
 */
export function differences(expected: unknown, actual: unknown, path: string): string[] {
  const lines: string[] = [];
  const comparing = new Map<object, object>();

  function compare(a: unknown, b: unknown, at: string): void {
    if (Object.is(a, b)) return;
    const [partsA, partsB] = [partsOf(a), partsOf(b)];
    if (!partsA || !partsB || tagOf(a) !== tagOf(b)) {
      if (!sameAtom(a, b)) lines.push(`${at}: expected ${show(a)}, but got ${show(b)}`);
      return;
    }
    if (comparing.get(a as object) === b) return;
    comparing.set(a as object, b as object);
    const isList = Array.isArray(a) || a instanceof Map || a instanceof Set;
    if (isList && partsA.size !== partsB.size) {
      lines.push(`${at}: expected ${show(a)}, but got ${show(b)}`);
      return;
    }
    for (const key of new Set([...partsA.keys(), ...partsB.keys()])) {
      compare(partsA.get(key), partsB.get(key), isList ? `${at}[${key}]` : `${at}.${key}`);
    }
  }

  compare(expected, actual, path);
  return lines;
}

function partsOf(value: unknown): Map<string, unknown> | undefined {
  if (typeof value !== 'object' || value === null || isAtom(value)) return undefined;
  if (value instanceof Map || value instanceof Set) return new Map(Object.entries([...value]));
  const hidden = value instanceof Error ? { message: value.message } : {};
  return new Map(Object.entries({ ...hidden, ...value }));
}

function isAtom(value: unknown): value is Date | RegExp {
  return value instanceof Date || value instanceof RegExp;
}

function sameAtom(a: unknown, b: unknown): boolean {
  return isAtom(a) && isAtom(b) && show(a) === show(b);
}

function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value);
}

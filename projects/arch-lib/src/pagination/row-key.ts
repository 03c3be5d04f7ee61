import { keyOf } from 'arch-lib/private';

/** Makes a row's key one that a Map compares by value, also if it is a date or has several parts. */
export function byValue<T>(key: (row: T) => unknown): (row: T) => unknown {
  return (row) => {
    const given = key(row);
    // A row that is its own key may be large, or refer to all the others.
    if (typeof given !== 'object' || given === row) return given;
    try {
      return keyOf(given);
    } catch {
      // It holds something that equals only itself.
      return given;
    }
  };
}

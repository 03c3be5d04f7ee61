import { fold } from 'arch-lib/private';

/** What a record can be found by. */
export type SearchTexts = readonly (
  string | number | null | undefined | readonly (string | number | null | undefined)[]
)[];

/** The folded text that a search looks through. By default it is of all properties that hold text. */
export function textOf<T>(record: T, searchIn?: (record: T) => SearchTexts): string {
  if (searchIn)
    return fold(join(searchIn(record), (value) => value !== undefined && value !== null));
  return fold(join(Object.values(record as object), (value) => typeof value === 'string'));
}

/** A loop, because `flat` and `filter` double the time of a long list's first search. */
function join(values: readonly unknown[], isText: (value: unknown) => boolean): string {
  let text = '';
  for (const value of values) {
    if (Array.isArray(value)) text += `${value.filter(isText).join(' ')} `;
    else if (isText(value)) text += `${String(value)} `;
  }
  return text;
}

/** Tells whether a folded text has every word of a search, in any order. */
export function hasWordsOf(search: string): (text: string) => boolean {
  const words = fold(search).split(/\s+/);
  return (text) => words.every((word) => text.includes(word));
}

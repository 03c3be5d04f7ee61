/** What a record can be found by. */
export type SearchTexts = readonly (
  string | number | null | undefined | readonly (string | number | null | undefined)[]
)[];

const ACCENTS = /[\u0300-\u036f]/g;
const NOT_ASCII = /[\u0080-\uffff]/;
/** Letters that Unicode does not take apart into a plain one and an accent. */
const PLAIN: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
};
const WITH_PLAIN = /[ßæœøłđıς]/g;

/** Text without case and accents. */
export function fold(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(WITH_PLAIN, (letter) => PLAIN[letter]);
}

/** The folded text that a search looks through. By default it is of all properties that hold text. */
export function textOf<T>(record: T, searchIn?: (record: T) => SearchTexts): string {
  const texts = searchIn
    ? searchIn(record).flat()
    : Object.values(record as object)
        .flat()
        .filter((value) => typeof value === 'string');
  return fold(texts.join(' '));
}

/** Tells whether a folded text has every word of a search, in any order. */
export function hasWordsOf(search: string): (text: string) => boolean {
  const words = fold(search).split(/\s+/);
  return (text) => words.every((word) => text.includes(word));
}

const NOT_ASCII = /[\u0080-\uffff]/;

/**
 * The marks that people write or leave out as they please. Those of other scripts stay, because
 * they make another word: the vowels of Indic scripts, Thai's tones, the voicing of kana.
 */
const OPTIONAL_MARKS = [
  '\u0300-\u036f\u1ab0-\u1aff\u1dc0-\u1dff\u20d0-\u20ff\ufe20-\ufe2f', // Latin, Greek and Cyrillic
  '\u0483-\u0489', // Church Slavonic
  '\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7', // Hebrew
  '\u0610-\u061a\u0640\u064b-\u065f\u0670\u06d6-\u06ed\u08ca-\u08ff', // Arabic, with its stretching stroke
  '\u0711\u0730-\u074a', // Syriac
  '\u0816-\u082d\u0859-\u085b', // Samaritan and Mandaic
  '\u0951-\u0954\u1cd0-\u1ce8', // The accents of Vedic chant
  '\u135d-\u135f', // Ethiopic
];
/** Unicode takes й, ў and ї apart, but they are letters with keys of their own. */
const OWN_LETTERS = 'и\u0306|у\u0306|і\u0308';
/** With what has no shape, such as a soft hyphen or a mark of direction. */
const IGNORED = /* @__PURE__ */ (() =>
  new RegExp(
    // eslint-disable-next-line no-misleading-character-class -- each mark is meant by itself
    `[${OPTIONAL_MARKS.join('')}\\p{Default_Ignorable_Code_Point}](?<!${OWN_LETTERS})`,
    'gu',
  ))();

/** Letters that Unicode does not take apart into a plain one and a mark. */
const PLAIN: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
  // Arabic's joining alef, and the forms of kaf and yeh on a Persian keyboard.
  '\u0671': '\u0627',
  '\u06a9': '\u0643',
  '\u06cc': '\u064a',
};
const WITH_PLAIN = /[ßæœøłđħıς\u0671\u06a9\u06cc]/g;

/** Text as a search compares it: without case, optional marks and typographic signs. */
export function fold(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  // As an apostrophe, ´ would otherwise become a space with an accent.
  const bare = text.replaceAll('´', "'").normalize('NFKD').toLowerCase().replace(IGNORED, '');
  if (!NOT_ASCII.test(bare)) return bare;
  // Put together again, or か would be found in が.
  return plainSigns(bare.replace(WITH_PLAIN, (letter) => PLAIN[letter])).normalize('NFC');
}

/** Text with the quotes, dashes and spaces of a keyboard in place of those of print. */
export function plainSigns(text: string): string {
  if (!NOT_ASCII.test(text)) return text;
  return text
    .replace(/[“”„‟«»″\u05f4]|′′/g, '"')
    .replace(/[‘’‚‛‹›′´ʹʻʼ\u05f3]/g, "'")
    .replace(/[\p{Dash_Punctuation}−]/gu, '-')
    .replace(/\p{Space_Separator}/gu, ' ');
}

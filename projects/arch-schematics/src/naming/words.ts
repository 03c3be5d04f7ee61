import pluralize from 'pluralize';

/** The lower-case words of a name in any spelling: `orderItem`, `order-item`, `Order item`. */
export function wordsOf(name: string): string[] {
  return name
    .replace(/([\p{Ll}\d])(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1$3 $2$4')
    .toLowerCase()
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .filter(Boolean);
}

/** The same, less accents and whatever else cannot be part of an identifier or a file's name. */
export function asciiWordsOf(name: string): string[] {
  return wordsOf(name).flatMap((word) => lettersOf(word) || []);
}

/** Only the ASCII letters and digits of a text, in lower case and without accents. */
export function lettersOf(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[^a-z\d]/g, '');
}

export const kebab = (name: string): string => asciiWordsOf(name).join('-');
export const pascal = (name: string): string => asciiWordsOf(name).map(capitalize).join('');
export const camel = (name: string): string => pascal(name).replace(/^./, (c) => c.toLowerCase());
export const constant = (name: string): string => asciiWordsOf(name).join('_').toUpperCase();

/** A name as people read it: `Order item`. */
export const sentence = (name: string): string => capitalize(wordsOf(name).join(' '));

export const plural = (name: string): string => inflect(name, (word) => pluralize.plural(word));
export const singular = (name: string): string => inflect(name, (word) => pluralize.singular(word));

function inflect(name: string, change: (word: string) => string): string {
  const words = wordsOf(name);
  return words.map((word, index) => (index === words.length - 1 ? change(word) : word)).join(' ');
}

function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

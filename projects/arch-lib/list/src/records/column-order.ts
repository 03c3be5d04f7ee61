import { intlLocale, plainSigns } from 'arch-lib/private';

const DECIMAL = /^[-+]?(\d+(\.\d+)?|\.\d+)$/;
const TIME = /^\d{4}-\d\d-\d\d($|T\d\d:\d\d)/;

/**
 * Compares the values of a column by their index. The whole column decides how, or a mixed one
 * would have no one order. In a column of numbers or times, other values come after them, whichever
 * the direction.
 */
export function comparerOf(
  values: readonly unknown[],
  sign: 1 | -1,
  locale?: string,
): (a: number, b: number) => number {
  const texts = values.map((value) => (isAmount(value) ? '' : plainSigns(String(value)).trim()));
  const numbers = values.map((value, at) => (isAmount(value) ? Number(value) : parse(texts[at])));
  const collator = new Intl.Collator(intlLocale(locale), { numeric: true });

  if (!goesByValue(numbers, texts)) {
    const words = texts.map((text, at) => text || String(values[at]));
    return (a, b) => sign * collator.compare(words[a], words[b]);
  }
  return (a, b) => {
    const [isBad, otherIsBad] = [Number.isNaN(numbers[a]), Number.isNaN(numbers[b])];
    if (isBad !== otherIsBad) return isBad ? 1 : -1;
    if (isBad) return sign * collator.compare(texts[a], texts[b]);
    return sign * (numbers[a] - numbers[b] || compareDigits(texts[a], texts[b]));
  };
}

/** A number, a boolean or a date. An object that stands for a number, too. */
function isAmount(value: unknown): boolean {
  return typeof value !== 'string' && !Array.isArray(value) && !Number.isNaN(Number(value));
}

/** A collator would put '1.5' before '1.25', and knows no signs or time zones. */
function parse(text: string): number {
  if (DECIMAL.test(text)) return Number(text);
  return TIME.test(text) ? Date.parse(text) : NaN;
}

function goesByValue(numbers: readonly number[], texts: readonly string[]): boolean {
  const others = texts.filter((_, at) => Number.isNaN(numbers[at]));
  if (others.length * 2 > numbers.length) return false;
  // Among house numbers, 2a is no bad value: it belongs between 2 and 3.
  const isPlain = (number: number, at: number): boolean =>
    Number.isNaN(number) || /^\d+$/.test(texts[at]);
  return !(others.some((text) => /^\d/.test(text)) && numbers.every(isPlain));
}

/** For decimals with more digits than a number holds. */
function compareDigits(a: string, b: string): number {
  if (a === b || !DECIMAL.test(a) || !DECIMAL.test(b)) return 0;
  const places = Math.max(a.length, b.length);
  const scaled = (text: string): bigint => {
    const [whole, fraction = ''] = text.split('.');
    return BigInt(whole + fraction.padEnd(places, '0'));
  };
  return Math.sign(Number(scaled(a) - scaled(b)));
}

import { intlLocale } from 'arch-lib/private';

/** The marks that keep a number's direction in right-to-left text. */
const DIRECTION_MARKS = /[\u061c\u200e\u200f]/g;
const FULL_WIDTH = /[\uff0b-\uff19]/g;
const PLAIN = /^([-+]?)(\d*)(?:\.(\d*))?(e[-+]?\d+)?$/i;

/** A number with a point and no grouping, and a second one if the text may as well mean that. */
export interface Reading {
  readonly plain: string;
  readonly or?: string;
}

/** How a locale writes numbers. */
export class Notation {
  private readonly format: Intl.NumberFormat;
  private readonly point: string;
  private readonly group: string;
  private readonly digits: readonly string[];

  constructor(locale: string) {
    this.format = new Intl.NumberFormat(intlLocale(locale));
    const parts = this.format.formatToParts(1234567.5);
    const sign = (type: string): string => parts.find((part) => part.type === type)?.value ?? '';
    this.point = sign('decimal');
    this.group = sign('group');
    this.digits = Array.from({ length: 10 }, (_, digit) => this.format.format(digit));
  }

  /** Without grouping, which would be in the way of editing. */
  write(plain: string): string {
    return plain.replace('.', this.point);
  }

  /** Gives nothing for a text that is no number here, such as "12,50" in English. */
  read(typed: string): Reading | undefined {
    const [first, ...rest] = this.tidied(typed).split(this.point);
    const [, sign, grouped] = /^([-+]?) ?(.*)$/s.exec(first)!;
    const whole = this.ungrouped(grouped);
    if (whole === undefined) return undefined;
    const plain = plainNumber([sign + whole, ...rest].join('.'));
    if (plain === undefined) return undefined;
    // In half the world "1,250" is a little more than 1, and a wrong guess is off by a thousand.
    const isDoubtful = !rest.length && /^\d+[.,]\d+$/.test(grouped);
    return { plain, or: isDoubtful ? plainNumber(sign + grouped.replace(',', '.')) : undefined };
  }

  private tidied(typed: string): string {
    const text = typed
      .replace(FULL_WIDTH, (sign) => sign.normalize('NFKC'))
      .replace(DIRECTION_MARKS, '')
      .replace(/\s/g, ' ')
      .trim();
    return Array.from(text.replace(/^[−–]/, '-'), (sign) =>
      this.digits.includes(sign) ? this.digits.indexOf(sign) : sign,
    ).join('');
  }

  /** Spaces and apostrophes group digits in any locale, but only where a group can end. */
  private ungrouped(text: string): string | undefined {
    const groups = text.split(new RegExp(`[ '’${this.group}]`));
    const digits = groups.join('');
    if (groups.length === 1) return digits.includes('.') ? undefined : digits;
    if (!/^[1-9]\d*$/.test(digits)) return undefined;
    const lengths = groups.map(({ length }) => length).join();
    const own = this.format.formatToParts(BigInt(digits)).filter(({ type }) => type === 'integer');
    const fits = lengths === own.map(({ value }) => [...value].length).join();
    return fits || /^[123](,3)+$/.test(lengths) ? digits : undefined;
  }
}

/** Whether a `number` gives back every digit of this text. */
export function isExact(plain: string): boolean {
  const significant = (text: string): string =>
    text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
  return Number.isFinite(Number(plain)) && significant(plain) === significant(`${Number(plain)}`);
}

/** ".5" becomes "0.5", and "+5." becomes "5". */
function plainNumber(text: string): string | undefined {
  const [, sign, whole, fraction, exponent = ''] = PLAIN.exec(text) ?? [];
  if (!whole && !fraction) return undefined;
  return `${sign === '-' ? '-' : ''}${whole || 0}${fraction ? `.${fraction}` : ''}${exponent}`;
}

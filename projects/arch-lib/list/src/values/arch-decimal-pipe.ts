import { DecimalPipe } from '@angular/common';
import { inject, LOCALE_ID, Pipe, type PipeTransform } from '@angular/core';
import { intlLocale } from 'arch-lib/private';
import { asItCame, isAbsent } from './as-it-came';

const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const EXACT = /^-?\d{1,100}(?:\.(\d{1,20}))?$/;
/** A format with ten places or more is not meant to round. */
const MANY_PLACES = /-\d\d+$/;

/**
 * Takes the place of Angular's `DecimalPipe` in `imports`. Where that would throw, as for "n/a" or
 * "12,50", this shows the value as it came. A decimal text with no format keeps every digit.
 *
 * @example
 * {{ order.weight | number: '1.0-2' }}
 */
@Pipe({ name: 'number' })
export class ArchDecimalPipe implements PipeTransform {
  private readonly locale = inject(LOCALE_ID);
  private readonly numbers = new DecimalPipe(this.locale);

  transform(
    value: number | string | null | undefined,
    digitsInfo?: string,
    locale: string = this.locale,
  ): string | null {
    if (isAbsent(value)) return null;
    if (typeof value === 'string' && !digitsInfo) return exactly(value, locale);
    if (!isNumber(value)) return asItCame(value);
    const vanishes = MANY_PLACES.test(digitsInfo ?? '') && !!+value && Math.abs(+value) < 1e-10;
    return vanishes ? asItCame(value) : this.numbers.transform(value, digitsInfo, locale);
  }
}

function exactly(text: string, locale: string): string {
  const match = EXACT.exec(text);
  if (!match) return text;
  const minimumFractionDigits = match.at(1)?.length ?? 0;
  const format = new Intl.NumberFormat(intlLocale(locale), { minimumFractionDigits });
  // `Intl` reads a text digit by digit, where a number would be rounded.
  return format.format(text as unknown as number);
}

function isNumber(value: unknown): boolean {
  if (typeof value !== 'string') return typeof value === 'number';
  return DECIMAL.test(value) && Math.abs(Number(value)) <= Number.MAX_SAFE_INTEGER;
}

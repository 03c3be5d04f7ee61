import { DecimalPipe } from '@angular/common';
import { inject, LOCALE_ID, Pipe, type PipeTransform } from '@angular/core';
import { asItCame, isAbsent } from './as-it-came';

const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/**
 * Takes the place of Angular's `DecimalPipe` in `imports`. Where that would throw or change the
 * whole part, as for "n/a", "12,50" or "9007199254740993", this shows the value as it came.
 *
 * @example
 * {{ order.weight | number: '1.0-2' }}
 */
@Pipe({ name: 'number' })
export class ArchDecimalPipe implements PipeTransform {
  private readonly numbers = new DecimalPipe(inject(LOCALE_ID));

  transform(
    value: number | string | null | undefined,
    digitsInfo?: string,
    locale?: string,
  ): string | null {
    if (isAbsent(value)) return null;
    return isNumber(value) ? this.numbers.transform(value, digitsInfo, locale) : asItCame(value);
  }
}

function isNumber(value: unknown): boolean {
  if (typeof value !== 'string') return typeof value === 'number';
  return DECIMAL.test(value) && Math.abs(Number(value)) <= Number.MAX_SAFE_INTEGER;
}

import { DATE_PIPE_DEFAULT_OPTIONS, DatePipe } from '@angular/common';
import { inject, LOCALE_ID, Pipe, type PipeTransform } from '@angular/core';
import { asItCame, isAbsent } from './as-it-came';

const ISO = /^(\d{4}-\d\d-\d\d)($|[T ]\d\d:\d\d)/;
/** How many servers write a day. West of their zone, it would be the day before. */
const MIDNIGHT = /^(\d{4}-\d\d-\d\d)T00:00(:00(\.0+)?)?(Z|[+-][\d:]+)$/;
/** A smaller number is likelier seconds, or such as 20250301, than a time in early 1970. */
const LEAST_MILLISECONDS = 1e10;
/** As in HTTP's headers, which is how Flask writes dates. */
const HTTP_DATE = /^\w{3}, \d\d \w{3} \d{4} \d\d:\d\d:\d\d GMT$/;

/**
 * Takes the place of Angular's `DatePipe` in `imports`. Where that would throw or guess, as for
 * "soon", "01.02.2025" or "2025-02-30", this shows the value as it came.
 *
 * @example
 * {{ order.due | date: 'medium' }}
 */
@Pipe({ name: 'date' })
export class ArchDatePipe implements PipeTransform {
  private readonly defaults = inject(DATE_PIPE_DEFAULT_OPTIONS, { optional: true });
  private readonly dates = new DatePipe(inject(LOCALE_ID), undefined, this.defaults);

  transform(
    value: Date | string | number | null | undefined,
    format?: string,
    timezone?: string,
    locale?: string,
  ): string | null {
    if (isAbsent(value)) return null;
    if (!isDate(value)) return asItCame(value);
    const day =
      typeof value === 'string' && this.showsDay(format, timezone) && MIDNIGHT.exec(value);
    return this.dates.transform(day ? day[1] : value, format, timezone, locale);
  }

  private showsDay(format?: string, timezone?: string): boolean {
    return !format && !timezone && !this.defaults?.dateFormat && !this.defaults?.timezone;
  }
}

function isDate(value: unknown): boolean {
  if (typeof value === 'number' && Math.abs(value) < LEAST_MILLISECONDS) return false;
  if (typeof value === 'number' || value instanceof Date) return !isNaN(+new Date(value));
  if (typeof value !== 'string' || isNaN(Date.parse(value))) return false;
  const day = ISO.exec(value)?.[1];
  // `Date` takes 30 February for a day in March.
  return day ? new Date(day).toJSON()?.startsWith(day) : HTTP_DATE.test(value);
}

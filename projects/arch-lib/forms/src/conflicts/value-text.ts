import { formatDate, formatNumber } from '@angular/common';
import { isBlank, isPlainObject } from 'arch-lib/private';
import type { Lookup } from 'arch-lib/list';
import type { SavingTexts } from '../texts/saving-texts';

/** What a field's values are called: a lookup for ids, or a label for each value. */
export type ValueNames = Lookup<string> | Lookup<number> | Readonly<Record<string, string>>;

export interface ValueStyle {
  readonly texts: SavingTexts;
  readonly locale: string;
  readonly names?: ValueNames;
  readonly format?: 'date' | 'datetime';
}

/** A control's value, as the user would read it. */
export function valueText(value: unknown, style: ValueStyle): string {
  const { texts, names } = style;
  if (isBlank(value)) return texts.empty;
  if (Array.isArray(value)) return value.map((item) => valueText(item, style)).join(', ');
  if (isPlainObject(value)) return valueText(Object.values(value), style);
  if (names) return nameOf(value as string, names);
  if (typeof value === 'boolean') return value ? texts.yes : texts.no;
  try {
    return inLocale(value, style);
  } catch {
    // No date after all, or the app has no data for its locale.
    return String(value);
  }
}

function nameOf(value: string, names: ValueNames): string {
  if (typeof names.labelOf === 'function') return (names as Lookup<string>).labelOf(value);
  return Object.hasOwn(names, value) ? (names as Record<string, string>)[value] : String(value);
}

function inLocale(value: unknown, { locale, format }: ValueStyle): string {
  if (typeof value === 'number') return formatNumber(value, locale, '1.0-20');
  if (!format && !(value instanceof Date)) return String(value);
  return formatDate(
    value as string | Date,
    format === 'datetime' ? 'medium' : 'mediumDate',
    locale,
  );
}

import { type Cell, ruleFor } from './cell';

type Period = readonly [from: string, to: string];

// The periods follow each other, so that nothing ends before it starts.
const byFieldName: readonly (readonly [RegExp, Period])[] = [
  [/\b(birth|birthday|birthdate|born|dob)\b/, ['1960-01-01', '2003-12-31']],
  [/\b(created|opened|joined|registered|issued)\b/, ['2025-01-06', '2025-06-27']],
  [/\b(starts?|started|from|begins?|in)\b/, ['2025-07-01', '2025-09-30']],
  [/\b(updated|modified|closed|resolved|last)\b/, ['2025-10-01', '2025-12-19']],
  [/\b(due|deadline|ends?|until|to|expires|expiry|out)\b/, ['2026-01-05', '2026-06-30']],
];

const day = 24 * 60 * 60_000;
const quarterHour = 15 * 60_000;

/** An ISO timestamp in working hours, in a period that suits the field's name. */
export function plausibleTime({ field, dice }: Cell): string {
  const [from, to] = ruleFor(field.name, byFieldName) ?? ['2025-01-06', '2025-12-19'];
  const midnight = dice.between(Date.parse(from) / day, Date.parse(to) / day) * day;
  return new Date(midnight + dice.between(8 * 4, 18 * 4) * quarterHour).toISOString();
}

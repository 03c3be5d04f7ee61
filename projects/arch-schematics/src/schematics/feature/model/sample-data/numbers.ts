import { type Cell, ruleFor } from './cell';

interface Range {
  readonly low: number;
  readonly high: number;
  readonly decimals?: number;
}

const byFieldName: readonly (readonly [RegExp, Range])[] = [
  [/\b(price|cost|fee|amount|total|balance)\b/, { low: 4, high: 400, decimals: 2 }],
  [/\b(salary|budget|revenue)\b/, { low: 20_000, high: 120_000 }],
  [/\bage$/, { low: 18, high: 75 }],
  [/\byear$/, { low: 1990, high: 2025 }],
  [/\b(rating|stars|priority|level|severity)$/, { low: 1, high: 5 }],
  [/\b(quantity|points|estimate|hours|days)$/, { low: 1, high: 13 }],
  [/\b(percent|percentage|progress|score|stock)$/, { low: 0, high: 100 }],
  [/\b(weight|height|width|length|distance)$/, { low: 1, high: 90, decimals: 1 }],
  [/\b(lat|latitude)$/, { low: -60, high: 60, decimals: 4 }],
  [/\b(lng|lon|longitude)$/, { low: -180, high: 180, decimals: 4 }],
  [/\bids?$/, { low: 1, high: 8 }],
];

/** A number that suits the field's name, moved into the field's bounds. */
export function plausibleNumber({ field, dice }: Cell, whole: boolean): number {
  const usual = ruleFor(field.name, byFieldName) ?? { low: 1, high: 100 };
  const min = Math.max(field.minimum ?? -Infinity, field.exclusiveMinimum ?? -Infinity);
  const max = Math.min(field.maximum ?? Infinity, field.exclusiveMaximum ?? Infinity);
  const span = usual.high - usual.low;
  const low = Math.max(min, max <= usual.low ? max - span : usual.low);
  const high = Math.min(max, min >= usual.high ? min + span : usual.high);
  const decimals = whole ? 0 : (usual.decimals ?? (high - low <= 1 ? 2 : 0));
  return Number((low + dice.fraction() * (high - low)).toFixed(decimals));
}

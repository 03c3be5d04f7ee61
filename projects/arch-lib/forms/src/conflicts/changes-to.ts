import { isBlank, isPlainObject, sameValue } from 'arch-lib/private';

type Fields = Record<string, unknown>;

/**
 * The draft, with the record's own value wherever it is as it was at the start. A form shows `null`
 * as an empty text and a time without its seconds, and neither is a change by the user.
 */
export function changesTo<Draft extends object>(
  record: unknown,
  start: object,
  draft: Draft,
): Draft {
  const [stored, before, after] = [Object(record), start, draft] as Fields[];
  const entries = Object.keys({ ...before, ...after }).map((name) => {
    const [own, old, now] = [stored[name], before[name], after[name]];
    // What the record lacks is the draft's to give, such as a constant.
    if (sameValue(old, now)) return [name, own === undefined && !isBlank(now) ? now : own];
    const isNested = isPlainObject(own) && isPlainObject(old) && isPlainObject(now);
    return [name, isNested ? { ...own, ...changesTo(own, old, now) } : now];
  });
  return Object.fromEntries(entries) as Draft;
}

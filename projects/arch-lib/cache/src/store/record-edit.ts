/** A change of one record, wherever a value holds it. */
export interface RecordEdit {
  /** Whether it is a write's outcome, which gives the same however often it is applied. */
  readonly isReply: boolean;
  /** The same for a record's own read, in which a list is of something else, such as its tags. */
  withoutLists(): RecordEdit;
  /** Gives the value with the change, or the same value if that has nothing to change. */
  readonly applyTo: (value: unknown) => unknown;
  /** Whether a value is up to date once the change is applied. */
  readonly covers: (value: unknown) => boolean;
}

/** What becomes of a row: another, `null` if it goes, or `undefined` if that cannot be told. */
export type RowChange = (row: object) => object | null | undefined;

interface Rows {
  readonly items?: unknown;
  readonly total?: number;
}

/** A value may be the record, a list of rows, or a page with `items`. */
export function recordEdit(
  isIt: (value: unknown) => value is object,
  change: RowChange,
  isReply: boolean,
): RecordEdit {
  function edit(value: unknown): unknown {
    if (Array.isArray(value)) {
      if (!value.some(isIt)) return value;
      const rows = value.map((row: unknown) => (isIt(row) ? change(row) : row));
      return rows.includes(undefined) ? undefined : rows.filter((row) => row !== null);
    }
    if (isIt(value)) return change(value) ?? undefined;
    const { items, total } = Object(value) as Rows;
    if (!Array.isArray(items)) return undefined;
    const rows = edit(items) as unknown[] | undefined;
    if (!rows || rows === items) return rows && value;
    const count = total && { total: total + rows.length - items.length };
    return { ...(value as Rows), items: rows, ...count };
  }

  const by = (edited: (value: unknown) => unknown): RecordEdit => ({
    isReply,
    applyTo: (value) => edited(value) ?? value,
    covers: (value) => !!edited(value),
    withoutLists: () => by((value) => (isIt(value) ? change(value) : undefined)),
  });
  return by(edit);
}

/** A reply takes the place of a row only if it has all that the row has. */
export function replacingWith(reply: object): RowChange {
  const fields = reply as Record<string, unknown>;
  const fits = ([name, value]: [string, unknown]): boolean =>
    value === undefined ||
    (name in fields &&
      (value === null || fields[name] === null || typeof value === typeof fields[name]));
  return (row) => (Object.entries(row).every(fits) ? reply : undefined);
}

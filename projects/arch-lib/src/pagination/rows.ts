interface LocalEdit<T> {
  /** Absent for a removed row. */
  readonly row?: T;
  /** Made here, not by the server. */
  readonly inserted: boolean;
  readonly revision: number;
}

/** The rows of a paged list: each key once, with local edits laid over what the server sends. */
export class Rows<T> {
  /** Goes up with each local change. */
  revision = 0;
  /**
   * Kept apart and with their repeats, so that a page costs its own size, and a row that one
   * page's stream lets go of still shows in another.
   */
  private pages: T[][] = [];
  /** `pages` without repeats. A page that comes last extends it; any other change drops it. */
  private distinct?: { readonly keys: Set<unknown>; readonly rows: T[] };
  private readonly edits = new Map<unknown, LocalEdit<T>>();

  constructor(private readonly keyOf: (row: T) => unknown) {}

  all(): T[] {
    if (!this.distinct) {
      this.distinct = { keys: new Set(), rows: [] };
      this.pages.forEach((rows) => this.extend(rows));
    }
    return this.distinct.rows.slice();
  }

  /** Starts over. Edits after `revision` stay, since the new rows were asked for before them. */
  reset(revision: number): void {
    for (const [key, edit] of this.edits) if (edit.revision <= revision) this.edits.delete(key);
    this.pages = [this.all().filter((row) => this.editOf(row)?.inserted)];
    this.distinct = undefined;
  }

  setPage(index: number, sent: readonly T[]): void {
    const sentKeys = new Set(sent.map((row) => this.keyOf(row)));
    const inserted = (this.pages[index] ?? []).filter(
      (row) => this.editOf(row)?.inserted && !sentKeys.has(this.keyOf(row)),
    );
    const edited = sent.flatMap((row) => {
      const edit = this.editOf(row);
      if (!edit) return [row];
      return 'row' in edit ? [edit.row as T] : [];
    });
    if (index < this.pages.length) this.distinct = undefined;
    this.extend((this.pages[index] = [...inserted, ...edited]));
  }

  /** Takes an edited list, and notes how it differs so that later pages do not undo it. */
  replace(next: readonly T[]): void {
    const revision = ++this.revision;
    const before = this.byKey();
    const removed = new Set(before.keys());
    this.pages = [];
    this.distinct = undefined;

    let index = 0;
    for (const row of next) {
      const key = this.keyOf(row);
      const old = before.get(key);
      removed.delete(key);
      // Never back to an earlier page, so that the new order holds.
      index = Math.max(index, old?.page ?? 0);
      (this.pages[index] ??= []).push(row);
      if (old?.row === row) continue;
      this.edits.set(key, { row, inserted: this.edits.get(key)?.inserted ?? !old, revision });
    }
    for (const key of removed) {
      this.edits.set(key, { inserted: this.edits.get(key)?.inserted ?? false, revision });
    }
  }

  private extend(rows: readonly T[]): void {
    const { distinct } = this;
    if (!distinct) return;
    for (const row of rows) {
      const key = this.keyOf(row);
      if (distinct.keys.has(key)) continue;
      distinct.keys.add(key);
      distinct.rows.push(row);
    }
  }

  private byKey(): Map<unknown, { row: T; page: number }> {
    const found = new Map<unknown, { row: T; page: number }>();
    this.pages.forEach((rows, page) => {
      for (const row of rows) {
        const key = this.keyOf(row);
        if (!found.has(key)) found.set(key, { row, page });
      }
    });
    return found;
  }

  private editOf(row: T): LocalEdit<T> | undefined {
    return this.edits.get(this.keyOf(row));
  }
}

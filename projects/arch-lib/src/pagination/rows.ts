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
  /** Kept apart, so that a page costs its own size, and a stream can send its page again. */
  private pages: T[][] = [];
  private readonly pageOf = new Map<unknown, number>();
  private readonly edits = new Map<unknown, LocalEdit<T>>();

  constructor(private readonly keyOf: (row: T) => unknown) {}

  all(): T[] {
    return this.pages.flatMap((rows) => rows);
  }

  /** Starts over. Edits after `revision` stay, since the new rows were asked for before them. */
  reset(revision: number): void {
    const inserted: T[] = [];
    for (const [key, edit] of this.edits) if (edit.revision <= revision) this.edits.delete(key);
    for (const row of this.all()) if (this.edits.get(this.keyOf(row))?.inserted) inserted.push(row);
    this.pageOf.clear();
    for (const row of inserted) this.pageOf.set(this.keyOf(row), 0);
    this.pages = [inserted];
  }

  setPage(index: number, sent: readonly T[]): void {
    const before = this.pages[index] ?? [];
    for (const row of before) this.pageOf.delete(this.keyOf(row));
    const sentKeys = new Set(sent.map((row) => this.keyOf(row)));
    const inserted = before.filter((row) => {
      const key = this.keyOf(row);
      return this.edits.get(key)?.inserted && !sentKeys.has(key);
    });

    const rows: T[] = [];
    for (const row of [...inserted, ...sent]) {
      const key = this.keyOf(row);
      const edit = this.edits.get(key);
      if (this.pageOf.has(key) || (edit && !('row' in edit))) continue;
      this.pageOf.set(key, index);
      rows.push(edit?.row ?? row);
    }
    this.pages[index] = rows;
  }

  /** Takes an edited list, and notes how it differs so that later pages do not undo it. */
  replace(next: readonly T[]): void {
    const revision = ++this.revision;
    const before = new Map(this.all().map((row) => [this.keyOf(row), row]));
    const pageBefore = new Map(this.pageOf);
    this.pages = Array.from(this.pages, () => []);
    this.pageOf.clear();

    let index = 0;
    for (const row of next) {
      const key = this.keyOf(row);
      if (this.pageOf.has(key)) continue;
      // Never back to an earlier page, so that the new order holds.
      index = Math.max(index, pageBefore.get(key) ?? 0);
      (this.pages[index] ??= []).push(row);
      this.pageOf.set(key, index);
      if (before.get(key) === row) continue;
      const inserted = this.edits.get(key)?.inserted ?? !before.has(key);
      this.edits.set(key, { row, inserted, revision });
    }
    for (const key of before.keys()) {
      if (this.pageOf.has(key)) continue;
      this.edits.set(key, { inserted: this.edits.get(key)?.inserted ?? false, revision });
    }
  }
}

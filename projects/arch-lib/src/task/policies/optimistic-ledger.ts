import { InjectionToken } from '@angular/core';

/** A writable signal, a query or a pager. */
export interface OptimisticTarget<T> {
  update(change: (value: T) => T): void;
}

export interface Edit<T> {
  readonly apply: (value: T) => T;
  readonly revert?: (value: T) => T;
  confirmed?: boolean;
}

/** The unconfirmed edits of one target, so that any one of them can be taken out. */
export class Ledger<T> {
  private edits: Edit<T>[] = [];
  /** The value under all of `edits`, and the value over them. */
  private base!: T;
  private written!: T;

  constructor(private readonly target: OptimisticTarget<T>) {}

  add(edit: Edit<T>): void {
    this.target.update((value) => {
      if (!this.edits.length || !this.isOurs(value)) [this.base, this.edits] = [value, []];
      this.written = edit.apply(value);
      this.edits.push(edit);
      return this.written;
    });
  }

  confirm(edit: Edit<T>): void {
    edit.confirmed = true;
    this.forgetConfirmed();
  }

  undo(edit: Edit<T>): void {
    this.target.update((value) => {
      // Someone else's write may hold the edit or not. Only the user's `revert` can tell.
      if (!this.isOurs(value) || !this.edits.includes(edit)) return edit.revert?.(value) ?? value;
      this.edits = this.edits.filter((other) => other !== edit);
      return (this.written = this.edits.reduce((next, { apply }) => apply(next), this.base));
    });
    this.edits = this.edits.filter((other) => other !== edit);
    this.forgetConfirmed();
  }

  /** A target may copy its list, so the rows are compared instead. */
  private isOurs(value: T): boolean {
    const { written } = this;
    if (!Array.isArray(value) || !Array.isArray(written)) return Object.is(value, written);
    return value.length === written.length && value.every((row, at) => row === written[at]);
  }

  private forgetConfirmed(): void {
    if (this.edits.every(({ confirmed }) => confirmed)) this.edits = [];
  }
}

/** One ledger per target, since several commands may edit the same one. */
export const LEDGERS = /* @__PURE__ */ new InjectionToken<WeakMap<object, object>>('Ledgers', {
  factory: () => new WeakMap(),
});

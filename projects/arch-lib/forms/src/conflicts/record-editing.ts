import { computed, effect, signal, untracked } from '@angular/core';
import { CLASH, merge, sameValue } from 'arch-lib/private';
import { fitValue } from '../fields/fit-value';
import type { FormAdapter, FormPart } from '../submission/form-adapter';
import type { FormChanges, Rival } from '../submission/form-changes';
import { fieldsOf, nameOf } from '../submission/form-fields';
import { snapshot } from '../submission/snapshot';
import type { FieldConflict, SaveAttempt } from '../submission/submission-types';
import { changesTo } from './changes-to';

interface OpenRival extends Rival {
  /** Its control could not take the merged value, as a plain `FormArray` takes no new row. */
  readonly isStuck?: boolean;
}

/**
 * Keeps a form's changes relative to one record, the latest that it knows. A newer value of a field
 * that the user has changed waits as a rival: it is merged before a save, or else is a conflict.
 */
export class RecordEditing {
  record: unknown;

  readonly conflicts = computed((): FieldConflict[] => {
    if (!this.rivals().length) return [];
    // Read for its changes, which in Reactive Forms come with those of the values.
    this.form.isDirty();
    return this.pairs()
      .filter(([field, rival]) => this.merged(field, rival) === CLASH)
      .map(([field, rival]) => ({
        field: field.path.join('.'),
        theirs: rival.value,
        mayBeOwn: this.changes.doubtsOf(field).length > 0,
        useTheirs: () => this.settle(rival, () => rival.value),
        keepMine: () => this.settle(rival, ({ value }) => value),
      }));
  });

  private readonly rivals = signal<readonly OpenRival[]>([]);
  private readonly blank: unknown;
  /** Whether a save may have changed the record since it was read. */
  private isWritten = false;
  /** The properties of the last edit's draft. */
  private edited?: readonly string[];
  /** During a save, a newer record waits here. It may hold that very save. */
  private paused?: { newer?: unknown };

  constructor(
    private readonly form: FormAdapter<unknown>,
    private readonly changes: FormChanges,
    private readonly source: () => unknown,
    private readonly read: (record: unknown) => unknown = () => ({}),
  ) {
    this.blank = untracked(() => form.value());
    effect(() => {
      const newer = source();
      if (newer) untracked(() => this.follow(newer));
    });
  }

  /** Merges what can be merged. Says whether no conflict is left. */
  catchUp(): boolean {
    // The effect has yet to run for a form that is submitted as soon as it is made.
    const first = !this.record && this.source();
    if (first) this.follow(first);
    for (const [field, rival] of this.pairs()) {
      const merged = this.merged(field, rival);
      if (merged === CLASH) continue;
      if (this.tryToShow(field, merged)) this.settle(rival, ({ value }) => value);
      else
        this.rivals.update((all) =>
          all.map((one) => (one === rival ? { ...one, isStuck: true } : one)),
        );
    }
    return !this.conflicts().length;
  }

  /** Call it as a save is sent, and `resume` when that has ended. */
  begin<Value>(
    value: Value,
    changed: Partial<Value>,
  ): SaveAttempt<Value, unknown>['edit'] | undefined {
    this.paused ??= {};
    const { record, isWritten } = this;
    if (!record) return undefined;
    const blanks = Object.keys(changed).map((name) => [
      name,
      Reflect.get(Object(this.blank), name) as unknown,
    ]);
    const start = {
      ...(value as object),
      ...(Object.fromEntries(blanks) as object),
      ...(this.toValue(record) as object),
    } as Value;
    return (toDraft) => {
      const changes = changesTo(
        record,
        toDraft(start, record),
        toDraft({ ...start, ...changed }, record),
      );
      this.edited = Object.keys(changes);
      return { from: record, changes, ...(isWritten && { exact: true }) };
    };
  }

  resume(): void {
    const newer = this.paused?.newer;
    this.paused = undefined;
    if (newer) this.follow(newer);
  }

  /** A reply is taken for the record if it has all of the record's properties that no edit can drop. */
  markSaved(reply: unknown): void {
    const { edited } = this;
    const [known, replied] = [this.record, reply].map(
      (each) => Object(each) as Record<string, unknown>,
    );
    const fixed = Object.keys(known).filter(
      (name) => known[name] !== undefined && !edited?.includes(name),
    );
    const isRecord =
      fixed.every((name) => name in replied) && Object.keys(known).some((name) => name in replied);
    if (edited && isRecord) this.takeLatest(reply);
    else this.markWritten();
  }

  markWritten(): void {
    this.isWritten = true;
  }

  /** For the record that a save has just read, which no earlier read or write can outdate. */
  takeLatest(latest: unknown): void {
    this.paused = undefined;
    this.follow(latest, true);
    this.isWritten = false;
  }

  /** For input from a form that has gone, whose changes are to an older record. */
  restore(record: unknown): void {
    this.record = record;
    this.isWritten = true;
    this.rivals.set([]);
    const newer = this.source();
    if (newer) this.follow(newer);
  }

  private follow(newer: unknown, isLatest = false): void {
    if (this.paused) return void (this.paused.newer = newer);
    const held = new Set(this.pairs().map(([field]) => nameOf(field)));
    const { rivals, isOld } = this.changes.follow(this.toValue(newer), {
      held: (field) => held.has(nameOf(field)),
      isLatest,
    });
    this.rivals.set(rivals);
    if (!isOld) this.record = newer;
  }

  private toValue(record: unknown): unknown {
    return fitValue(this.read(record), this.blank);
  }

  private pairs(): [FormPart, OpenRival][] {
    const rivals = this.rivals();
    return (rivals.length ? fieldsOf(this.form.parts()) : []).flatMap((field) => {
      const rival = rivals.find(({ path }) => sameValue(path, field.path));
      return rival ? [[field, rival]] : [];
    });
  }

  private merged(field: FormPart, rival: OpenRival): unknown {
    if (sameValue(field.value, rival.value)) return field.value;
    const [start, mine] = [this.changes.startOf(field), snapshot(field.value)];
    // The user has seen the conflict, and has then put the old value back.
    if (rival.isStuck || sameValue(start, mine)) return CLASH;
    const merged = merge(start, field.value, rival.value);
    const doubts = this.changes.doubtsOf(field);
    // It cannot be told which items of theirs came from the user's own earlier try.
    const holdsLastTry = sameValue(doubts.at(-1), mine) && sameValue(merged, rival.value);
    return doubts.length && !holdsLastTry ? CLASH : merged;
  }

  private tryToShow(field: FormPart, value: unknown): boolean {
    if (sameValue(field.value, value)) return true;
    field.setValue(value);
    const isShown = sameValue(this.fieldAt(field.path)?.value, value);
    if (!isShown) field.setValue(field.value);
    return isShown;
  }

  private settle(rival: Rival, choose: (field: FormPart) => unknown): void {
    const field = this.fieldAt(rival.path);
    if (!field || !this.rivals().includes(rival)) return;
    this.changes.startFrom(field, rival.value, choose(field));
    this.rivals.update((all) => all.filter((one) => one !== rival));
  }

  private fieldAt(path: readonly string[]): FormPart | undefined {
    return this.form.parts().find((part) => sameValue(part.path, path));
  }
}

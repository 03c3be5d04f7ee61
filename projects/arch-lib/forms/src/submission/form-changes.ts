import { sameValue } from 'arch-lib/private';
import type { FormAdapter, FormPart } from './form-adapter';
import { fieldsOf, isHalfTyped, nameOf, valueAt, within } from './form-fields';
import { snapshot } from './snapshot';

/** What a field held before the user came to it. */
interface Start {
  readonly value: unknown;
  /** Whether the server is known to have it, and it is not only what the form was filled with. */
  readonly isSaved: boolean;
}

/** What the user has entered, and over what, apart from any form. */
export interface FormInput {
  readonly value: unknown;
  readonly dirty: ReadonlySet<string>;
  readonly starts: ReadonlyMap<string, Start>;
  readonly doubts: ReadonlyMap<string, readonly unknown[]>;
}

/** A newer saved value of a field that the user has changed. */
export interface Rival {
  readonly path: readonly string[];
  readonly value: unknown;
}

interface Following {
  /** Whether a field must keep its value, although it is as it was at the start. */
  readonly held?: (field: FormPart) => boolean;
  /** Whether the value is known to be newer than every save so far. */
  readonly isLatest?: boolean;
}

/** Tells what the user has changed in a form, and keeps the rest in step with the saved value. */
export class FormChanges {
  private starts = new Map<string, Start>();
  /** For each field, what saves have sent that may or may not have been stored. */
  private doubts = new Map<string, readonly unknown[]>();
  /** For each field that was saved, the values that a read from before the save may still bring. */
  private readonly outdated = new Map<string, unknown[]>();
  private followed: unknown;

  constructor(private readonly form: FormAdapter<unknown>) {}

  /** Takes what code has put into the fields for their start. */
  noteStarts(): void {
    for (const field of fieldsOf(this.form.parts())) {
      if (field.isDirty || this.isAtStart(field)) continue;
      this.starts.set(nameOf(field), { value: snapshot(field.value), isSaved: false });
    }
  }

  /** For when the form becomes dirty: code may have filled it unnoticed, up to that moment. */
  forgetPassedStarts(): void {
    for (const field of fieldsOf(this.form.parts())) {
      const name = nameOf(field);
      if (!this.starts.get(name)?.isSaved && !this.isAtStart(field)) this.starts.delete(name);
    }
  }

  get hasFollowed(): boolean {
    return !!this.followed;
  }

  /**
   * Shows a newer value in the fields that the user has not changed.
   * Gives what it says against the others, and whether any of it was passed over as too old.
   */
  follow(newer: unknown, { held, isLatest }: Following = {}): { rivals: Rival[]; isOld: boolean } {
    this.followed = newer;
    const parts = this.form.parts();
    const rivals: Rival[] = [];
    let isOld = false;
    for (const field of fieldsOf(parts)) {
      const value = valueAt(newer, field.path);
      if (value === undefined) continue;
      if (!isLatest && this.isOutdated(field, value)) isOld = true;
      else if (!held?.(field) && (!field.isDirty || this.isAsSaved(field, parts)))
        this.startFrom(field, value, value);
      else if (this.doubtsOf(field).some((sent) => sameValue(sent, snapshot(value))))
        this.startFrom(field, value);
      else if (!this.isAtStart(field, value)) rivals.push({ path: field.path, value });
    }
    return { rivals, isOld };
  }

  /** Takes `saved` for what the server has in a field, and shows `shown` in it. */
  startFrom(field: FormPart, saved: unknown, shown = field.value): void {
    this.starts.set(nameOf(field), { value: snapshot(saved), isSaved: true });
    this.doubts.delete(nameOf(field));
    // A copy, so that a control which changes its list in place does not change the record.
    if (!sameValue(field.value, shown))
      field.setValue(Array.isArray(shown) ? shown.slice() : shown);
  }

  /** A snapshot. */
  startOf(field: FormPart): unknown {
    return this.starts.get(nameOf(field))?.value;
  }

  /** Snapshots, the latest last. */
  doubtsOf(field: FormPart): readonly unknown[] {
    return this.doubts.get(nameOf(field)) ?? [];
  }

  input(): FormInput {
    const dirty = fieldsOf(this.form.parts()).filter(({ isDirty }) => isDirty);
    return {
      value: this.form.value(),
      dirty: new Set(dirty.map(nameOf)),
      starts: new Map(this.starts),
      doubts: new Map(this.doubts),
    };
  }

  /** Fills the form with what another one held. */
  restore({ value, dirty, starts, doubts }: FormInput): void {
    for (const field of fieldsOf(this.form.parts())) {
      const kept = valueAt(value, field.path);
      if (kept !== undefined) field.setValue(kept);
      if (dirty.has(nameOf(field))) field.markAsDirty?.();
    }
    this.starts = new Map(starts);
    this.doubts = new Map(doubts);
    this.outdated.clear();
  }

  /** Marks as saved the fields that still hold what was sent. */
  markSaved(sent: unknown): void {
    const parts = this.form.parts();
    const isAllSaved = sameValue(parts[0].value, sent);
    for (const field of fieldsOf(parts)) {
      const [name, value] = [nameOf(field), valueAt(sent, field.path)];
      const [before, now] = [this.starts.get(name)?.value, snapshot(value)];
      if (this.followed && field.isDirty) {
        const all = [
          ...(this.outdated.get(name) ?? []),
          before,
          snapshot(valueAt(this.followed, field.path)),
        ];
        const isFirst = (old: unknown, index: number): boolean =>
          all.findIndex((other) => sameValue(other, old)) === index;
        this.outdated.set(
          name,
          all.filter(isFirst).filter((old) => !sameValue(old, now)),
        );
      }
      this.starts.set(name, { value: now, isSaved: true });
      if (!isAllSaved && sameValue(field.value, value)) field.markAsPristine();
    }
    this.doubts.clear();
    if (isAllSaved) parts[0].markAsPristine();
  }

  /** After a save that may have been stored, going back to a field's start is a change too. */
  markDoubtful(sent: unknown): void {
    for (const field of fieldsOf(this.form.parts())) {
      const value = valueAt(sent, field.path);
      if (!this.isAtStart(field, value) || this.doubts.has(nameOf(field)))
        this.doubts.set(nameOf(field), [...this.doubtsOf(field), snapshot(value)]);
    }
  }

  /** The form's properties in which the user has changed something. */
  changed(): Record<string, unknown> {
    const parts = this.form.parts();
    const changed = parts.filter(
      (part) =>
        part.path.length === 1 && hasChange(part, parts, (field) => this.isAsSaved(field, parts)),
    );
    return Object.fromEntries(changed.map(({ path, value }) => [path[0], value]));
  }

  /** Whether the user would lose something with the form. */
  hasUnsaved(): boolean {
    if (!this.form.isDirty()) return false;
    const parts = this.form.parts();
    const isTakenBack = (field: FormPart): boolean => {
      if (this.doubts.has(nameOf(field))) return false;
      // A box that began with no value is left with an empty text.
      const values = field.value === '' || field.value === null ? ['', null] : [field.value];
      return !isHalfTyped(field, parts) && values.some((value) => this.isAtStart(field, value));
    };
    return hasChange({ ...parts[0], isDirty: true }, parts, isTakenBack);
  }

  private isAsSaved(field: FormPart, parts: readonly FormPart[]): boolean {
    const isKnown = !!this.starts.get(nameOf(field))?.isSaved && !this.doubts.has(nameOf(field));
    return isKnown && this.isAtStart(field) && !isHalfTyped(field, parts);
  }

  private isAtStart(field: FormPart, value = field.value): boolean {
    const start = this.starts.get(nameOf(field));
    return !!start && sameValue(start.value, snapshot(value));
  }

  /** Each old value is passed over once. If it comes again, the server has gone back to it. */
  private isOutdated(field: FormPart, value: unknown): boolean {
    const name = nameOf(field);
    const old = this.outdated.get(name) ?? [];
    const index = old.findIndex((one) => sameValue(one, snapshot(value)));
    this.outdated.set(name, index < 0 ? [] : old.slice(index + 1));
    return index >= 0;
  }
}

/** A group that code has marked as dirty, with no dirty field in it, is taken at its word. */
function hasChange(
  part: FormPart,
  parts: readonly FormPart[],
  isUnchanged: (field: FormPart) => boolean,
): boolean {
  if (!part.isDirty) return false;
  const dirty = fieldsOf(within(part, parts)).filter(({ isDirty }) => isDirty);
  return !dirty.length || !dirty.every(isUnchanged);
}

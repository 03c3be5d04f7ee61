import { keyOf, sameValue } from 'arch-lib/private';
import type { FormAdapter, FormPart } from './form-adapter';
import { snapshot } from './snapshot';

/** What a field held before the user came to it. */
interface Start {
  readonly value: unknown;
  /** Whether the server is known to have it, and it is not only what the form was filled with. */
  readonly isSaved: boolean;
}

/** Tells what the user has changed in a form, and keeps the rest in step with the saved value. */
export class FormChanges {
  private readonly starts = new Map<string, Start>();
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

  /** Shows a newer value in the fields that the user has not changed. */
  follow(newer: unknown): void {
    this.followed = newer;
    const parts = this.form.parts();
    for (const field of fieldsOf(parts)) {
      const value = valueAt(newer, field.path);
      if (value === undefined || this.isOutdated(field, value)) continue;
      if (field.isDirty && !this.isAsSaved(field, parts)) continue;
      this.starts.set(nameOf(field), { value: snapshot(value), isSaved: true });
      if (!sameValue(field.value, value)) field.setValue(value);
    }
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
    if (isAllSaved) parts[0].markAsPristine();
  }

  /** After a save that may have been stored, going back to a field's start is a change too. */
  markDoubtful(sent: unknown): void {
    for (const field of fieldsOf(this.form.parts())) {
      if (!this.isAtStart(field, valueAt(sent, field.path))) this.starts.delete(nameOf(field));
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
      // A box that began with no value is left with an empty text.
      const values = field.value === '' || field.value === null ? ['', null] : [field.value];
      return !isHalfTyped(field, parts) && values.some((value) => this.isAtStart(field, value));
    };
    return hasChange({ ...parts[0], isDirty: true }, parts, isTakenBack);
  }

  private isAsSaved(field: FormPart, parts: readonly FormPart[]): boolean {
    const isKnown = !!this.starts.get(nameOf(field))?.isSaved;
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

/** The browser calls a half-typed number or date empty. */
function isHalfTyped(field: FormPart, parts: readonly FormPart[]): boolean {
  return within(field, parts).some(({ errors }) => errors?.['parse']);
}

/** The values and the lists, without what is in the lists. */
function fieldsOf(parts: readonly FormPart[]): FormPart[] {
  const fields: FormPart[] = [];
  for (const part of parts) {
    const last = fields.at(-1);
    if (part.kind !== 'group' && !(last && holds(last, part))) fields.push(part);
  }
  return fields;
}

function within(owner: FormPart, parts: readonly FormPart[]): FormPart[] {
  return parts.filter((part) => holds(owner, part));
}

function holds(owner: FormPart, part: FormPart): boolean {
  return owner.path.every((key, depth) => part.path[depth] === key);
}

function nameOf({ path }: FormPart): string {
  return keyOf(path);
}

function valueAt(root: unknown, path: readonly string[]): unknown {
  return path.reduce((owner, key) => (owner as Record<string, unknown> | undefined)?.[key], root);
}

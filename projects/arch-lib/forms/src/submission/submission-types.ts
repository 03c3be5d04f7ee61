import type { Signal } from '@angular/core';
import type { Edit, OwnerOptions, Result, UiEvents } from 'arch-lib';
import type { AnyControl } from '../fields/control-states';
import type { ApiNaming } from './server-errors';

/** What a command's `run` gives. */
export type Sending = Promise<Result<unknown, unknown>>;

/** The value of a save that has succeeded. */
export type OutputOf<Sent extends Sending> = Extract<Awaited<Sent>, { ok: true }>['value'];

/** What `send` can ask about the save that it is making. */
export interface SaveAttempt<Value, Stored> {
  /** The user's changes to the `record`, for `saveEdit`. What is untouched has the record's own value. */
  edit<Draft extends object>(toDraft: (value: Value, record: Stored) => Draft): Edit<Stored, Draft>;
  /**
   * The same key for each try of the same input. Ask for it only if the server heeds it, since a
   * save whose reply was lost is then sent again with no warning.
   */
  idempotencyKey(): string;
}

/** A field that both the user and someone else have changed. */
export interface FieldConflict {
  /** Its path in the form, such as `address.city`. */
  readonly field: string;
  readonly theirs: unknown;
  /** Whether that value may be what the server has made of an earlier try with no clear answer. */
  readonly mayBeOwn: boolean;
  useTheirs(): void;
  keepMine(): void;
}

export interface SubmissionOptions<Value, Sent extends Sending, Stored = void>
  extends ApiNaming, OwnerOptions {
  /** Runs a command. `changed` has only the properties in which the user has changed something. */
  readonly send: (value: Value, changed: Partial<Value>, save: SaveAttempt<Value, Stored>) => Sent;
  /** The record that is edited, read from signals. With it, the form shows conflicts. */
  readonly record?: () => Stored | null | undefined;
  /** The saved value, from the `record` or from signals. The fields that the user has not changed follow it. */
  readonly follow?: (record: NoInfer<Stored>) => Partial<Value> | null | undefined;
  /** What to call the input if its save fails after the page has gone. Default: the page's title. */
  readonly name?: (value: Value) => string | number | null | undefined;
  /** Shown through `AppStatus` after a save, also when the page has gone. */
  readonly success?: string | (() => string);
  /** `false` is for input that is no work to be kept, as in a sign-in form. */
  readonly askBeforeLeaving?: boolean;
}

/** The saving of one form. */
export interface Submission<Output = unknown> {
  /**
   * Checks the form, sends it, and says whether it was saved. It does nothing during a save, nor
   * after one until the user changes something.
   */
  submit(): Promise<boolean>;
  readonly isSaving: Signal<boolean>;
  /** Why the last try failed, less what is shown at the fields. */
  readonly problems: Signal<readonly string[]>;
  /** What that means for the user: whether it was saved, and what to do next. Or `''`. */
  readonly advice: Signal<string>;
  /** Nothing is sent until the user has settled these. */
  readonly conflicts: Signal<readonly FieldConflict[]>;
  /** A change that the user has taken back does not count. */
  hasUnsavedInput(): boolean;
  /** The message for a control, or `''`. A template that calls this is kept up to date. */
  errorOf(control: AnyControl): string;
  /** The command's output, after each save. */
  readonly saved: UiEvents<Output>;
  /** Each try that the form or the server has refused. */
  readonly refused: UiEvents<void>;
}

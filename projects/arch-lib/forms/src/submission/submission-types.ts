import type { Signal } from '@angular/core';
import type { OwnerOptions, Result, UiEvents } from 'arch-lib';
import type { AnyControl } from '../fields/control-states';
import type { ApiNaming } from './server-errors';

/** What a command's `run` gives. */
export type Sending = Promise<Result<unknown, unknown>>;

/** The value of a save that has succeeded. */
export type OutputOf<Sent extends Sending> = Extract<Awaited<Sent>, { ok: true }>['value'];

export interface SubmissionOptions<Value, Sent extends Sending> extends ApiNaming, OwnerOptions {
  /** Runs a command. `changed` has only the properties in which the user has changed something. */
  readonly send: (value: Value, changed: Partial<Value>) => Sent;
  /** The saved value, read from signals. The fields that the user has not changed follow it. */
  readonly follow?: () => Partial<Value> | null | undefined;
  /** Shown through `AppStatus` after a save, also when the page has gone. */
  readonly success?: string | (() => string);
  /** Whether the user is asked before unsaved input is lost. Default: true. */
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
  /** A change that the user has taken back does not count. */
  hasUnsavedInput(): boolean;
  /** The message for a control, or `''`. A template that calls this is kept up to date. */
  errorOf(control: AnyControl): string;
  /** The command's output, after each save. */
  readonly saved: UiEvents<Output>;
  /** Each try that the form or the server has refused. */
  readonly refused: UiEvents<void>;
}

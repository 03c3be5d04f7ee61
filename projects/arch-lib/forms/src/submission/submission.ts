import {
  assertInInjectionContext,
  DestroyRef,
  inject,
  Injector,
  runInInjectionContext,
} from '@angular/core';
import { AbstractControl, PristineChangeEvent } from '@angular/forms';
import { ControlStates } from '../fields/control-states';
import { reactiveAdapter } from '../reactive/reactive-adapter';
import type { FormAdapter } from './form-adapter';
import { FormChanges } from './form-changes';
import type { OutputOf, Sending, Submission, SubmissionOptions } from './submission-types';
import { Submitter } from './submitter';

/** The value of a form, with that of its disabled controls. */
export type ValueOf<Form> = Form extends { getRawValue(): infer Value }
  ? Value
  : Form extends FormAdapter<infer Value>
    ? Value
    : never;

/**
 * Saves a form through a command: once for each click, with the server's errors at their fields,
 * and with a question before unsaved input is lost.
 *
 * @example
 * readonly save = submission(this.form, {
 *   send: (value) => this.create.run(value),
 *   success: 'Ticket saved.',
 * });
 */
export function submission<
  Form extends AbstractControl | FormAdapter<unknown>,
  Sent extends Sending,
  Stored = void,
>(form: Form, options: SubmissionOptions<ValueOf<Form>, Sent, Stored>): Submission<OutputOf<Sent>>;
export function submission(
  form: AbstractControl | FormAdapter<unknown>,
  options: SubmissionOptions<unknown, Sending, unknown>,
): Submission {
  if (!options.injector) assertInInjectionContext(submission);
  return runInInjectionContext(options.injector ?? inject(Injector), () => {
    const adapter =
      form instanceof AbstractControl ? reactiveAdapter(form, inject(ControlStates)) : form;
    const changes = new FormChanges(adapter);
    if (form instanceof AbstractControl) whenDirtied(form, () => changes.forgetPassedStarts());
    return new Submitter(adapter, changes, options);
  });
}

/** A control is marked as dirty just before it takes the user's value. */
function whenDirtied(form: AbstractControl, listener: () => void): void {
  const events = form.events.subscribe((event) => {
    if (event instanceof PristineChangeEvent && !event.pristine) listener();
  });
  inject(DestroyRef).onDestroy(() => events.unsubscribe());
}

import { DestroyRef, inject } from '@angular/core';
import { errorMessage } from '../texts/error-message';
import { FORM_TEXTS } from '../texts/form-texts';
import type { FormAdapter } from './form-adapter';

/** How long a save waits for async validators. One whose stream fails never gives a verdict. */
const CHECK_MILLISECONDS = 15_000;

/** The messages that have no field, or nothing for a form that is valid. */
type Faults = string[] | undefined;

/** Validates a form before it is sent. */
export class FormCheck {
  private readonly owner = inject(DestroyRef);
  private readonly texts = inject(FORM_TEXTS);

  constructor(private readonly form: FormAdapter<unknown>) {}

  run(): Faults | Promise<Faults> {
    const verdict = this.form.validate();
    if (typeof verdict === 'boolean') return this.faults(verdict);
    return this.waitFor(verdict).then((isValid) => this.faults(isValid));
  }

  private faults(isValid: boolean | undefined): Faults {
    if (isValid === undefined) return this.unchecked();
    return isValid ? undefined : this.groupErrors();
  }

  /** Gives `undefined` if the verdict does not come in time. */
  private waitFor(verdict: Promise<boolean>): Promise<boolean | undefined> {
    let stop: () => void;
    const end = new Promise<false | undefined>((resolve) => {
      const timer = setTimeout(() => resolve(undefined), CHECK_MILLISECONDS);
      // The user who leaves while the form is being checked has agreed to discard it.
      const unregister = this.owner.onDestroy(() => resolve(false));
      stop = () => {
        clearTimeout(timer);
        unregister();
      };
    });
    return Promise.race([end, verdict]).finally(() => stop());
  }

  /** Names the fields whose check has not ended. */
  private unchecked(): string[] {
    const texts = this.texts();
    const pending = this.form.parts().filter(({ isPending }) => isPending);
    // A group is pending while something in it is, and that comes right after it.
    const innermost = pending.filter(
      ({ path }, index) => !path.every((key, depth) => pending[index + 1]?.path[depth] === key),
    );
    const message = errorMessage({ unchecked: true }, undefined, texts);
    const named = innermost.map(({ path }) => texts.problem(path.join('.'), message));
    return named.length ? named : [message];
  }

  /** A rule about several fields has no field to be shown at. */
  private groupErrors(): string[] {
    return this.form
      .parts()
      .flatMap(({ kind, errors, value }) =>
        kind === 'group' && errors ? errorMessage(errors, value, this.texts()) : [],
      );
  }
}

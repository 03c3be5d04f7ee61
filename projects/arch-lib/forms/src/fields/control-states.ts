import { inject, Injectable, type Signal, signal, untracked } from '@angular/core';
import { AbstractControl, FormControl, Validators } from '@angular/forms';
import { FORM_ELEMENTS } from 'arch-lib/private';
import { errorMessage, type Errors } from '../texts/error-message';
import { FORM_TEXTS } from '../texts/form-texts';

/** What is read of a field of Signal Forms, whose package this entry point does not import. */
export type SignalField = () => {
  readonly value: Signal<unknown>;
  readonly touched: Signal<boolean>;
  readonly required: Signal<boolean>;
  readonly errors: Signal<readonly { readonly kind: string }[]>;
};

/** A control of Reactive Forms, or a field of Signal Forms. */
export type AnyControl = AbstractControl | SignalField;

/** Reads controls in such a way that a template or an effect hears of their changes. */
@Injectable({ providedIn: 'root' })
export class ControlStates {
  private readonly texts = inject(FORM_TEXTS);
  private readonly shown = inject(FORM_ELEMENTS).shown;
  private readonly changes = new WeakMap<AbstractControl, Signal<unknown>>();

  /** What to show under a control, once the user has been to it or has tried to save. */
  errorOf(control: AnyControl): string {
    const { errors, touched, value } = this.read(control);
    return errors && touched ? errorMessage(errors, value, this.texts()) : '';
  }

  isRequired(control: AnyControl): boolean {
    if (typeof control === 'function') return control().required();
    this.track(control);
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is compared, not called
    if (control.hasValidator(Validators.required)) return true;
    try {
      // Only its answer tells what a composed or conditional validator demands.
      return !!control.validator?.(new FormControl(null))?.['required'];
    } catch {
      // The app's own validator may count on a value or on a parent.
      return false;
    }
  }

  /** Notes that the page has a place for a control's error, until the returned function is called. */
  show(control: AnyControl): () => void {
    const count = (step: number): void =>
      void this.shown.set(control, (this.shown.get(control) ?? 0) + step);
    count(1);
    return () => count(-1);
  }

  isShown(control: AnyControl): boolean {
    return !!this.shown.get(control);
  }

  track(control: AbstractControl): void {
    // `[formField]` lends a look-alike that has no events, and whose getters read signals.
    if (!(control instanceof AbstractControl)) return;
    let changes = this.changes.get(control);
    if (!changes) {
      const latest = signal<unknown>(undefined);
      // Only the control holds this subscription, so the two are collected together.
      control.events.subscribe((event) => untracked(() => latest.set(event)));
      this.changes.set(control, (changes = latest));
    }
    changes();
  }

  read(control: AnyControl): { errors: Errors | null; touched: boolean; value: unknown } {
    if (typeof control !== 'function') {
      this.track(control);
      return control;
    }
    const field = control();
    const errors = field.errors().map((error) => [error.kind, error] as const);
    return {
      errors: errors.length ? Object.fromEntries(errors) : null,
      touched: field.touched(),
      value: field.value(),
    };
  }
}

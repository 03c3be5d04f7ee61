import { effect, inject, Injectable, Injector, untracked } from '@angular/core';
import { AbstractControl } from '@angular/forms';
import { FORM_ELEMENTS } from 'arch-lib/private';
import { watchNativeNumber } from '../number/native-number';
import { refusal } from '../texts/error-message';
import { FORM_TEXTS } from '../texts/form-texts';
import { refuseBadInput, reportBadInput } from './bad-input';
import { type AnyControl, ControlStates } from './control-states';
import { showUnreadableDates } from './unreadable-date';

const DATE_TYPES = /^(date|datetime-local|month|week|time)$/;

/** Keeps what the elements of a form show and what its controls hold from differing unnoticed. */
@Injectable({ providedIn: 'root' })
export class NativeInputs {
  private readonly injector = inject(Injector);
  private readonly states = inject(ControlStates);
  private readonly texts = inject(FORM_TEXTS);
  private readonly refusals = inject(FORM_ELEMENTS).refusals;
  private readonly dates = new WeakMap<Element, (value: unknown) => void>();

  /** Looks after a control's element, until the returned function is called. */
  watch(element: Element, control: AnyControl | null | undefined): () => void {
    if (!control) return () => undefined;
    const stops = untracked(() => {
      this.meet(element as HTMLInputElement);
      return [
        this.states.show(control),
        this.showValue(element, control),
        this.check(element, control),
      ];
    });
    return () => stops.forEach((stop) => stop?.());
  }

  /** What an input remembers outlives a watch, which begins again whenever a form gains a row. */
  private meet(input: HTMLInputElement): void {
    if (this.dates.has(input) || this.refusals.has(input)) return;
    if (DATE_TYPES.test(input.type)) this.dates.set(input, showUnreadableDates(input));
    if (input.type !== 'number') return;
    const errors = watchNativeNumber(input);
    this.refusals.set(input, () => refusal(errors(), this.texts));
  }

  private showValue(element: Element, control: AnyControl): (() => void) | undefined {
    const show = this.dates.get(element);
    if (!show) return undefined;
    const update = (): void => show(this.states.read(control).value);
    update();
    const updates = effect(update, { injector: this.injector });
    return () => updates.destroy();
  }

  private check(element: Element, control: AnyControl): (() => void) | undefined {
    const [isDate, refused] = [this.dates.has(element), this.refusals.get(element)];
    if (control instanceof AbstractControl)
      return isDate || refused ? refuseBadInput(element, control, () => refused?.()) : undefined;
    const hasError = (): boolean => !!this.states.read(control).errors?.['parse'];
    return isDate ? reportBadInput(element, hasError) : undefined;
  }
}

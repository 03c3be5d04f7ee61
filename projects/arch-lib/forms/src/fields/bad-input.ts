import type { AbstractControl, ValidatorFn } from '@angular/forms';
import type { Refusal } from 'arch-lib/private';

/**
 * Makes it the error `parse` while an element shows something other than its value, until the
 * returned function is called. The browser reports a half-typed number or date as empty, so an
 * optional field would be saved without it.
 */
export function refuseBadInput(
  element: Element,
  control: AbstractControl,
  refusal: () => Refusal | undefined,
): () => void {
  const error = (): Refusal | boolean => refusal() ?? isBad(element);
  const validator: ValidatorFn = () => (error() ? { parse: error() } : null);
  const stop = afterKeys(element, () => {
    if (!!error() === control.hasError('parse')) return;
    control.markAsDirty();
    control.updateValueAndValidity();
  });
  control.addValidators(validator);
  return () => {
    control.removeValidators(validator);
    stop();
  };
}

/**
 * Has a Signal Form read a date again that has become half typed, or empty. Angular learns of that
 * from an animation, which any other on the input hides, such as that of `matInput`.
 */
export function reportBadInput(element: Element, hasError: () => boolean): () => void {
  return afterKeys(element, () => {
    if (isBad(element) !== hasError()) element.dispatchEvent(new Event('input', { bubbles: true }));
  });
}

/** A date fires no `input` event on its way from empty to half typed, or back. */
function afterKeys(element: Element, check: () => void): () => void {
  const events = ['keydown', 'keyup', 'blur'];
  for (const event of events) element.addEventListener(event, check);
  return () => events.forEach((event) => element.removeEventListener(event, check));
}

function isBad(element: Element): boolean {
  // The server's DOM has no validity.
  return !!(element as Partial<HTMLInputElement>).validity?.badInput;
}

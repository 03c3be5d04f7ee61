import { AbstractControl, type ValidatorFn } from '@angular/forms';

const PARSED_TYPES = /^(number|date|datetime-local|month|week|time)$/;

/**
 * Makes a half-typed number or date an error, until the returned function is called. The browser
 * reports such input as empty, so an optional field would be saved without it.
 */
export function refuseBadInput(element: Element, control: unknown): () => void {
  const input = element as HTMLInputElement;
  // Signal Forms do this themselves.
  if (!(control instanceof AbstractControl) || !PARSED_TYPES.test(input.type))
    return () => undefined;
  // The server's DOM has no validity.
  const isBad = (): boolean => !!(input.validity as ValidityState | undefined)?.badInput;
  const validator: ValidatorFn = () => (isBad() ? { parse: true } : null);
  // A date fires no `input` event on its way from empty to half-typed, or back.
  const check = (): void => {
    if (isBad() === control.hasError('parse')) return;
    control.markAsDirty();
    control.updateValueAndValidity();
  };
  const events = ['keyup', 'blur'];

  control.addValidators(validator);
  for (const event of events) input.addEventListener(event, check);
  return () => {
    control.removeValidators(validator);
    for (const event of events) input.removeEventListener(event, check);
  };
}

import type { AbstractControl, ValidationErrors, ValidatorFn } from '@angular/forms';

type Text = Pick<AbstractControl<string | null>, 'value'>;

/** Like `Validators.required`, but spaces alone do not count: `fb.control('', requiredText)`. */
export function requiredText({ value }: Text): ValidationErrors | null {
  // A server may send a number where it has promised text.
  return String(value ?? '').trim() ? null : { required: true };
}

/** Like `Validators.required`, but `''` counts, as one of the choices: `fb.control(null, requiredChoice)`. */
export function requiredChoice({
  value,
}: Pick<AbstractControl<unknown>, 'value'>): ValidationErrors | null {
  return value === null || value === undefined ? { required: true } : null;
}

/**
 * Applies a validator only while a condition holds. A submission checks it again.
 *
 * @example
 * password: fb.control('', requiredIf(() => !this.editing(), requiredText))
 */
export function requiredIf(condition: () => boolean, validator: ValidatorFn): ValidatorFn {
  return (control) => (condition() ? validator(control) : null);
}

/** Refuses a fraction: `fb.control<number | null>(null, wholeNumber)`. */
export function wholeNumber({
  value,
}: Pick<AbstractControl<number | null>, 'value'>): ValidationErrors | null {
  return value === null || Number.isInteger(value) ? null : { wholeNumber: true };
}

/** Like `Validators.min`, but the limit itself is refused: `greaterThan(0)`. */
export function greaterThan(limit: number): ValidatorFn {
  return ({ value }) => (isEmpty(value) || value > limit ? null : { greaterThan: { limit } });
}

/** Like `Validators.max`, but the limit itself is refused: `lessThan(100)`. */
export function lessThan(limit: number): ValidatorFn {
  return ({ value }) => (isEmpty(value) || value < limit ? null : { lessThan: { limit } });
}

/** Wants an address with its scheme: `fb.control('', absoluteUrl)`. */
export function absoluteUrl({ value }: Text): ValidationErrors | null {
  return !value || (URL.canParse(value) && !/\s/.test(value)) ? null : { absoluteUrl: true };
}

/** Wants a UUID, in either case: `fb.control('', uuid)`. */
export function uuid({ value }: Text): ValidationErrors | null {
  return !value || /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(value) ? null : { uuid: true };
}

/** Wants a number that is kept as text, so that no digit is lost: `fb.control('', decimal)`. */
export function decimal({ value }: Text): ValidationErrors | null {
  return !value || /^[-+]?(\d+(\.\d+)?|\.\d+)$/.test(value) ? null : { decimal: true };
}

function isEmpty(value: unknown): boolean {
  return value === null || value === undefined || value === '';
}

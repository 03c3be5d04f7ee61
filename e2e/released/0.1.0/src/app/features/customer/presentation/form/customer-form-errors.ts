import { AbstractControl, FormGroup, ValidationErrors } from '@angular/forms';
import { Failure } from 'arch-lib';

/** Like Validators.required, but spaces alone do not count. */
export function requiredText({ value }: AbstractControl<string>): ValidationErrors | null {
  return value.trim() ? null : { required: true };
}

export function wholeNumber({ value }: AbstractControl<number | null>): ValidationErrors | null {
  return value === null || Number.isInteger(value) ? null : { message: 'Enter a whole number.' };
}

/** What to show under a control, once the user has been to it or has tried to save. */
export function errorOf(control: AbstractControl): string {
  const { errors } = control;
  if (!errors || !control.touched) {
    return '';
  }
  if (errors['required']) {
    return 'This field is required.';
  }
  return String(errors['message'] ?? 'This is not valid.');
}

/** Puts the server's messages at their fields, and returns those that belong to none. */
export function showServerErrors(form: FormGroup, failure: Failure): string[] {
  const unplaced: string[] = [];
  for (const [field, messages] of Object.entries(failure.fieldErrors)) {
    const wanted = field.toLowerCase();
    const name = Object.keys(form.controls).find((key) => key.toLowerCase() === wanted);
    const control = name ? form.get(name) : null;
    if (control?.enabled) {
      control.setErrors({ message: messages.join(' ') });
    } else {
      unplaced.push(...messages);
    }
  }
  return unplaced;
}

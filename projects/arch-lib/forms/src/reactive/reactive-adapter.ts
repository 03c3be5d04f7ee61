import { type AbstractControl, FormArray, FormGroup } from '@angular/forms';
import { filter, firstValueFrom, map } from 'rxjs';
import type { ControlStates } from '../fields/control-states';
import type { FormAdapter, FormPart } from '../submission/form-adapter';

/** Lets a submission work on a `FormGroup`. */
export function reactiveAdapter(
  form: AbstractControl,
  states: ControlStates,
): FormAdapter<unknown> {
  return {
    value: () => form.getRawValue() as unknown,
    parts: () => controlsIn(form).map(([path, control]) => partOf(path, control, states)),
    isDirty: () => {
      states.track(form);
      return form.dirty;
    },
    validate: () => {
      form.markAllAsTouched();
      // From the inside out. This drops the server's messages, which only the server can check again.
      for (const [, control] of controlsIn(form).reverse()) {
        control.updateValueAndValidity({ onlySelf: true });
      }
      if (!form.pending) return !form.invalid;
      const checked = form.statusChanges.pipe(filter((status) => status !== 'PENDING'));
      return firstValueFrom(checked.pipe(map((status) => status !== 'INVALID')));
    },
    showErrors: (errors) => {
      for (const { path, message } of errors) {
        const control = form.get([...path]);
        control?.markAsTouched();
        control?.setErrors({ server: { message } });
      }
    },
  };
}

function controlsIn(control: AbstractControl, path: string[] = []): [string[], AbstractControl][] {
  const holds = control instanceof FormGroup || control instanceof FormArray;
  const children = holds
    ? Object.entries<AbstractControl>(control.controls as Record<string, AbstractControl>)
    : [];
  return [
    [path, control],
    ...children.flatMap(([key, child]) => controlsIn(child, [...path, key])),
  ];
}

function partOf(path: string[], control: AbstractControl, states: ControlStates): FormPart {
  return {
    path,
    kind: control instanceof FormGroup ? 'group' : control instanceof FormArray ? 'list' : 'value',
    value: control.getRawValue(),
    isDirty: control.dirty,
    isEnabled: control.enabled,
    isShown: states.isShown(control),
    isPending: control.pending,
    errors: control.errors,
    setValue: (value) => control.patchValue(value),
    markAsDirty: () => control.markAsDirty(),
    markAsPristine: () => control.markAsPristine(),
  };
}

import { FormBuilder, FormControl, FormGroup, Validators } from '@angular/forms';
import { requiredText } from 'arch-lib/forms';
import { Kiln, KilnDraft, KilnFuel } from '../../domain/kiln';

const fb = new FormBuilder().nonNullable;

export type KilnForm = FormGroup<{
  name: FormControl<string>;
  fuel: FormControl<KilnFuel | null>;
}>;

export type KilnFormValue = ReturnType<KilnForm['getRawValue']>;

export function createKilnForm(): KilnForm {
  return new FormGroup({
    name: fb.control('', [requiredText, Validators.maxLength(60)]),
    fuel: fb.control<KilnFuel | null>(null, Validators.required),
  });
}

export function toKilnFormValue(kiln: Kiln): KilnFormValue {
  return {
    name: kiln.name,
    fuel: kiln.fuel,
  };
}

/** Reads the value of a form that is valid. */
export function toKilnDraft(value: KilnFormValue): KilnDraft {
  return {
    name: value.name,
    fuel: value.fuel!,
  };
}

import { FormBuilder, FormControl, FormGroup } from '@angular/forms';
import { Customer, CustomerDraft } from '../../domain/customer';
import { requiredText, wholeNumber } from './customer-form-errors';

const fb = new FormBuilder().nonNullable;

export type CustomerForm = FormGroup<{
  name: FormControl<string>;
  born: FormControl<string>;
  visits: FormControl<number | null>;
}>;

export function createCustomerForm(customer?: Customer): CustomerForm {
  return fb.group({
    name: fb.control(customer?.name ?? '', requiredText),
    born: fb.control(customer?.born ?? ''),
    visits: fb.control(customer?.visits ?? null, wholeNumber),
  });
}

/** Reads a form that is valid. */
export function toCustomerDraft(form: CustomerForm): CustomerDraft {
  const value = form.getRawValue();
  return {
    name: value.name,
    born: value.born || undefined,
    visits: value.visits ?? undefined,
  };
}

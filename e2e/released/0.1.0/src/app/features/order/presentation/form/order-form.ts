import { formatDate } from '@angular/common';
import { FormArray, FormBuilder, FormControl, FormGroup, Validators } from '@angular/forms';
import { Order, OrderDraft, OrderState } from '../../domain/order';
import { requiredText, wholeNumber } from './order-form-errors';

const fb = new FormBuilder().nonNullable;

export type OrderForm = FormGroup<{
  title: FormControl<string>;
  total: FormControl<number | null>;
  paid: FormControl<boolean>;
  placed: FormControl<string>;
  state: FormControl<OrderState | null>;
  codes: FormArray<FormControl<number | null>>;
}>;

export function createOrderForm(order?: Order): OrderForm {
  return fb.group({
    title: fb.control(order?.title ?? '', requiredText),
    total: fb.control(order?.total ?? null, Validators.required),
    paid: fb.control(order?.paid ?? false),
    placed: fb.control(toLocalTime(order?.placed), Validators.required),
    state: fb.control(order?.state ?? null, Validators.required),
    codes: fb.array(
      order?.codes?.map((entry) => createCodesRow(entry)) ?? [createCodesRow()],
      Validators.required,
    ),
  });
}

export function createCodesRow(value: number | null = null): FormControl<number | null> {
  return fb.control(value, [Validators.required, wholeNumber]);
}

/** Reads a form that is valid. */
export function toOrderDraft(form: OrderForm, order?: Order): OrderDraft {
  const value = form.getRawValue();
  return {
    title: value.title,
    total: value.total!,
    paid: value.paid,
    placed: toTimestamp(value.placed, order?.placed),
    state: value.state!,
    codes: value.codes.map(Number),
  };
}

/** A timestamp as a datetime-local input holds it: in the user's time zone, to the minute. */
function toLocalTime(timestamp: string | null | undefined): string {
  return timestamp ? formatDate(timestamp, "yyyy-MM-dd'T'HH:mm", 'en-US') : '';
}

/** An unchanged input gives back the original, whose seconds it could not show. */
function toTimestamp(localTime: string, original?: string | null): string {
  return original && toLocalTime(original) === localTime
    ? original
    : new Date(localTime).toISOString();
}

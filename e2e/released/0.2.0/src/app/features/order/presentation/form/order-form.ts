import { formatDate } from '@angular/common';
import { FormBuilder, FormControl, FormGroup, Validators } from '@angular/forms';
import { RowArray, requiredText, rowArray, wholeNumber } from 'arch-lib/forms';
import { Order, OrderDraft, OrderState } from '../../domain/order';

const fb = new FormBuilder().nonNullable;

export type OrderForm = FormGroup<{
  title: FormControl<string>;
  customerId: FormControl<string | null>;
  paid: FormControl<boolean>;
  placed: FormControl<string>;
  state: FormControl<OrderState | null>;
  codes: RowArray<number | null>;
}>;

export type OrderFormValue = ReturnType<OrderForm['getRawValue']>;

export function createOrderForm(): OrderForm {
  return new FormGroup({
    title: fb.control('', [requiredText, Validators.maxLength(60)]),
    customerId: fb.control<string | null>(null),
    paid: fb.control(false),
    placed: fb.control('', Validators.required),
    state: fb.control<OrderState | null>(null, Validators.required),
    codes: rowArray(() => fb.control<number | null>(null, [Validators.required, wholeNumber]), {
      rows: 1,
      validators: [Validators.required],
    }),
  });
}

export function toOrderFormValue(order: Order): OrderFormValue {
  return {
    title: order.title,
    customerId: order.customerId ?? null,
    paid: order.paid,
    placed: toLocalTime(order.placed),
    state: order.state,
    codes: order.codes,
  };
}

/** Reads the value of a form that is valid. */
export function toOrderDraft(value: OrderFormValue, order?: Order): OrderDraft {
  return {
    title: value.title,
    customerId: value.customerId ?? undefined,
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

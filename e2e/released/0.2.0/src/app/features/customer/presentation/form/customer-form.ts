import {
	FormBuilder,
	FormControl,
	FormGroup,
} from "@angular/forms"
import {
	requiredText,
	wholeNumber,
} from "arch-lib/forms"
import {
	Customer,
	CustomerDraft,
	CustomerTier,
} from "../../domain/customer"

const fb = new FormBuilder().nonNullable

export type CustomerForm = FormGroup<{
	name: FormControl<string>
	tier: FormControl<CustomerTier | null>
	visits: FormControl<number | null>
	notes: FormControl<string>
}>

export type CustomerFormValue = ReturnType<
	CustomerForm["getRawValue"]
>

export function createCustomerForm(): CustomerForm {
	return new FormGroup({
		name: fb.control("", requiredText),
		tier: fb.control<CustomerTier | null>(null),
		visits: fb.control<number | null>(
			null,
			wholeNumber,
		),
		notes: fb.control(""),
	})
}

export function toCustomerFormValue(
	customer: Customer,
): CustomerFormValue {
	return {
		name: customer.name,
		tier: customer.tier ?? null,
		visits: customer.visits ?? null,
		notes: customer.notes ?? "",
	}
}

/** Reads the value of a form that is valid. */
export function toCustomerDraft(
	value: CustomerFormValue,
	customer?: Customer,
): CustomerDraft {
	return {
		name: value.name,
		tier: value.tier ?? undefined,
		visits: value.visits ?? undefined,
		notes:
			value.notes ||
			(customer?.notes ? "" : undefined),
	}
}

import { FormArray, FormBuilder, FormControl, FormGroup } from '@angular/forms';
import { Product, ProductDraft, ProductSize } from '../../domain/product';
import { requiredText } from './product-form-errors';

const fb = new FormBuilder().nonNullable;

export type ProductForm = FormGroup<{
  name: FormControl<string>;
  price: FormControl<number | null>;
  notes: FormControl<string>;
  tags: FormArray<FormControl<string>>;
  size: FormControl<ProductSize | null>;
}>;

export function createProductForm(product?: Product): ProductForm {
  return fb.group({
    name: fb.control(product?.name ?? '', requiredText),
    price: fb.control(product?.price ?? null),
    notes: fb.control(product?.notes ?? ''),
    tags: fb.array(product?.tags?.map((entry) => createTagsRow(entry)) ?? []),
    size: fb.control(product?.size ?? null),
  });
}

export function createTagsRow(value = ''): FormControl<string> {
  return fb.control(value, requiredText);
}

/** Reads a form that is valid. */
export function toProductDraft(form: ProductForm): ProductDraft {
  const value = form.getRawValue();
  return {
    name: value.name,
    price: value.price ?? undefined,
    notes: value.notes || undefined,
    tags: value.tags,
    size: value.size ?? undefined,
  };
}

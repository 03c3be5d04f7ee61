import { FormBuilder, FormControl, FormGroup } from '@angular/forms';
import { RowArray, requiredText, rowArray } from 'arch-lib/forms';
import { Product, ProductDraft, ProductSize } from '../../domain/product';

const fb = new FormBuilder().nonNullable;

export type ProductForm = FormGroup<{
  name: FormControl<string>;
  price: FormControl<number | null>;
  tags: RowArray<string>;
  size: FormControl<ProductSize | null>;
}>;

export type ProductFormValue = ReturnType<ProductForm['getRawValue']>;

export function createProductForm(): ProductForm {
  return new FormGroup({
    name: fb.control('', requiredText),
    price: fb.control<number | null>(null),
    tags: rowArray(() => fb.control('', requiredText)),
    size: fb.control<ProductSize | null>(null),
  });
}

export function toProductFormValue(product: Product): ProductFormValue {
  return {
    name: product.name,
    price: product.price ?? null,
    tags: product.tags ?? [],
    size: product.size ?? null,
  };
}

/** Reads the value of a form that is valid. */
export function toProductDraft(value: ProductFormValue): ProductDraft {
  return {
    name: value.name,
    price: value.price ?? undefined,
    tags: value.tags,
    size: value.size ?? undefined,
  };
}

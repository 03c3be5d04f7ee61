import { FormBuilder, FormControl, FormGroup, Validators } from '@angular/forms';
import {
  Product,
  ProductDraft,
  ProductFinish,
  ProductGlaze,
  ProductShape,
} from '../../domain/product';
import { requiredText, wholeNumber } from './product-form-errors';

const fb = new FormBuilder().nonNullable;

export type ProductForm = FormGroup<{
  name: FormControl<string>;
  price: FormControl<number | null>;
  stock: FormControl<number | null>;
  weeklySales: FormControl<number | null>;
  shape: FormControl<ProductShape | null>;
  glaze: FormControl<ProductGlaze | null>;
  finish: FormControl<ProductFinish | null>;
  favourite: FormControl<boolean>;
  description: FormControl<string>;
}>;

export function createProductForm(product?: Product): ProductForm {
  return fb.group({
    name: fb.control(product?.name ?? '', [requiredText, Validators.maxLength(60)]),
    price: fb.control(product?.price ?? null, [Validators.required, Validators.min(0)]),
    stock: fb.control(product?.stock ?? null, [
      Validators.required,
      wholeNumber,
      Validators.min(0),
    ]),
    weeklySales: fb.control(product?.weeklySales ?? null, [
      Validators.required,
      wholeNumber,
      Validators.min(0),
      Validators.max(100),
    ]),
    shape: fb.control(product?.shape ?? null, Validators.required),
    glaze: fb.control(product?.glaze ?? null, Validators.required),
    finish: fb.control(product?.finish ?? null, Validators.required),
    favourite: fb.control(product?.favourite ?? false),
    description: fb.control(product?.description ?? '', requiredText),
  });
}

/** Reads a form that is valid. */
export function toProductDraft(form: ProductForm): ProductDraft {
  const value = form.getRawValue();
  return {
    name: value.name,
    price: value.price!,
    stock: value.stock!,
    weeklySales: value.weeklySales!,
    shape: value.shape!,
    glaze: value.glaze!,
    finish: value.finish!,
    favourite: value.favourite,
    description: value.description,
  };
}

import { FormBuilder, FormControl, FormGroup, Validators } from '@angular/forms';
import { requiredText, wholeNumber } from 'arch-lib/forms';
import {
  Product,
  ProductDraft,
  ProductFinish,
  ProductGlaze,
  ProductShape,
} from '../../domain/product';

const fb = new FormBuilder().nonNullable;

export type ProductForm = FormGroup<{
  name: FormControl<string>;
  price: FormControl<number | null>;
  stock: FormControl<number | null>;
  weeklySales: FormControl<number | null>;
  shape: FormControl<ProductShape | null>;
  glaze: FormControl<ProductGlaze | null>;
  finish: FormControl<ProductFinish | null>;
  kilnId: FormControl<number | null>;
  favourite: FormControl<boolean>;
  description: FormControl<string>;
}>;

export type ProductFormValue = ReturnType<ProductForm['getRawValue']>;

export function createProductForm(): ProductForm {
  return new FormGroup({
    name: fb.control('', [requiredText, Validators.maxLength(60)]),
    price: fb.control<number | null>(null, [Validators.required, Validators.min(0)]),
    stock: fb.control<number | null>(null, [Validators.required, wholeNumber, Validators.min(0)]),
    weeklySales: fb.control<number | null>(null, [
      Validators.required,
      wholeNumber,
      Validators.min(0),
      Validators.max(100),
    ]),
    shape: fb.control<ProductShape | null>(null, Validators.required),
    glaze: fb.control<ProductGlaze | null>(null, Validators.required),
    finish: fb.control<ProductFinish | null>(null, Validators.required),
    kilnId: fb.control<number | null>(null),
    favourite: fb.control(false),
    description: fb.control('', requiredText),
  });
}

export function toProductFormValue(product: Product): ProductFormValue {
  return {
    name: product.name,
    price: product.price,
    stock: product.stock,
    weeklySales: product.weeklySales,
    shape: product.shape,
    glaze: product.glaze,
    finish: product.finish,
    kilnId: product.kilnId ?? null,
    favourite: product.favourite,
    description: product.description,
  };
}

/** Reads the value of a form that is valid. */
export function toProductDraft(value: ProductFormValue): ProductDraft {
  return {
    name: value.name,
    price: value.price!,
    stock: value.stock!,
    weeklySales: value.weeklySales!,
    shape: value.shape!,
    glaze: value.glaze!,
    finish: value.finish!,
    kilnId: value.kilnId ?? undefined,
    favourite: value.favourite,
    description: value.description,
  };
}

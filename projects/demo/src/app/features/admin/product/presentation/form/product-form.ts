import { FormBuilder, FormControl, FormGroup, Validators } from '@angular/forms';
import {
  Product,
  ProductDraft,
  ProductFinish,
  ProductGlaze,
  ProductShape,
} from '../../domain/product';
import { ProductUpdate } from '../../domain/update-product';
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

type ProductFormValue = ReturnType<ProductForm['getRawValue']>;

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

/** Shows a newer product in the controls that the user has not changed. */
export function refreshProductForm(form: FormGroup, product: Product): void {
  for (const [name, newer] of Object.entries(createProductForm(product).controls)) {
    const control = form.get(name);
    if (control?.pristine && control.value !== newer.value) {
      control.setValue(newer.value);
    }
  }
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
    favourite: value.favourite,
    description: value.description,
  };
}

/** Lays the dirty controls' values over a product. Code that sets a control must mark it as dirty. */
export function toProductEdit(form: ProductForm): ProductUpdate['edit'] {
  const changed = Object.fromEntries(
    Object.entries(form.getRawValue()).filter(([name]) => form.get(name)?.dirty),
  );
  return (product) => toProductDraft({ ...createProductForm(product).getRawValue(), ...changed });
}

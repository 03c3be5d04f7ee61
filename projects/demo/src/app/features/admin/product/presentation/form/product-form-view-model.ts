import { Injectable, inject } from '@angular/core';
import { ViewModel, command, query } from 'arch-lib';
import { submission } from 'arch-lib/forms';
import { routeParam } from 'arch-lib/router';
import { kilnLookup } from '../../../kiln/kiln-lookup';
import { CreateProduct } from '../../domain/create-product';
import { GetProduct } from '../../domain/get-product';
import { UpdateProduct } from '../../domain/update-product';
import { productPath } from '../../product-path';
import { createProductForm, toProductDraft, toProductFormValue } from './product-form';

@Injectable()
export class ProductFormViewModel extends ViewModel {
  private readonly id = productPath.signals().params.productId;
  private readonly create = command(inject(CreateProduct));
  private readonly update = command(inject(UpdateProduct));

  readonly editing = routeParam('productId', { optional: true })() !== undefined;
  readonly kilnLookup = kilnLookup();
  readonly product = query(inject(GetProduct), {
    input: () => (this.editing ? this.id() : undefined),
  });
  readonly form = createProductForm();
  readonly save = submission(this.form, {
    record: this.product.value,
    follow: toProductFormValue,
    send: (value, _changed, save) =>
      this.editing
        ? this.update.run({ id: this.id(), ...save.edit(toProductDraft) })
        : this.create.run(toProductDraft(value)),
    name: (value) => value.name,
    success: 'Product saved.',
  });
}

import { Injectable, inject } from '@angular/core';
import { ViewModel, command, query } from 'arch-lib';
import { submission } from 'arch-lib/forms';
import { routeParam } from 'arch-lib/router';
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
  readonly product = query(inject(GetProduct), {
    input: () => (this.editing ? this.id() : undefined),
  });
  readonly form = createProductForm();
  readonly save = submission(this.form, {
    follow: () => {
      const product = this.product.value();
      return product && toProductFormValue(product);
    },
    send: (value, changed) =>
      this.editing
        ? this.update.run({
            id: this.id(),
            edit: (latest) => toProductDraft({ ...toProductFormValue(latest), ...changed }),
          })
        : this.create.run(toProductDraft(value)),
    success: 'Product saved.',
  });
}

import { Injectable, inject } from '@angular/core';
import { EditInput, RunContext, saveEdit } from 'arch-lib';
import { Topics, WriteUseCase } from 'arch-lib/cache';
import { Observable } from 'rxjs';
import { Product, ProductDraft } from './product';
import { ProductRepository } from './product-repository';
import { PRODUCT_TOPIC } from './product-topic';

export type ProductUpdate = EditInput<Product, ProductDraft> & { readonly id: number };

@Injectable({ providedIn: 'root' })
export class UpdateProduct extends WriteUseCase<ProductUpdate, Product> {
  private readonly repository = inject(ProductRepository);

  protected changes({ id }: ProductUpdate): Topics {
    return PRODUCT_TOPIC.one(id);
  }

  protected execute({ id, ...edit }: ProductUpdate, context: RunContext): Observable<Product> {
    return saveEdit(edit, {
      read: () => this.repository.get(id),
      write: (product, changes) => this.repository.update(product, changes),
      context,
    });
  }
}

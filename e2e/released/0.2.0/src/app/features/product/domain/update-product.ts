import { Injectable, inject } from '@angular/core';
import { Topics, WriteUseCase } from 'arch-lib/cache';
import { Observable, switchMap } from 'rxjs';
import { Product, ProductDraft } from './product';
import { ProductRepository } from './product-repository';
import { PRODUCT_TOPIC } from './product-topic';

export interface ProductUpdate {
  readonly id: string;
  /** Is given the latest product, so that a save puts back no value that has changed meanwhile. */
  readonly edit: (product: Product) => ProductDraft;
}

@Injectable({ providedIn: 'root' })
export class UpdateProduct extends WriteUseCase<ProductUpdate, Product> {
  private readonly repository = inject(ProductRepository);

  protected changes({ id }: ProductUpdate): Topics {
    return PRODUCT_TOPIC.one(id);
  }

  protected execute({ id, edit }: ProductUpdate): Observable<Product> {
    return this.repository
      .get(id)
      .pipe(switchMap((product) => this.repository.update(product, edit(product))));
  }
}

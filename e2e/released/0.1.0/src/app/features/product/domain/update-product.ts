import { Injectable, inject } from '@angular/core';
import { UseCase } from 'arch-lib';
import { Observable } from 'rxjs';
import { Product, ProductDraft } from './product';
import { ProductRepository } from './product-repository';

export interface ProductUpdate {
  readonly product: Product;
  readonly changes: ProductDraft;
}

@Injectable()
export class UpdateProduct extends UseCase<ProductUpdate, Product> {
  private readonly repository = inject(ProductRepository);

  protected execute({ product, changes }: ProductUpdate): Observable<Product> {
    return this.repository.update(product, changes);
  }
}

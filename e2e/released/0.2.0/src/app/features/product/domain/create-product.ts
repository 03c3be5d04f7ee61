import { Injectable, inject } from '@angular/core';
import { Topics, WriteUseCase } from 'arch-lib/cache';
import { Observable } from 'rxjs';
import { Product, ProductDraft } from './product';
import { ProductRepository } from './product-repository';
import { PRODUCT_TOPIC } from './product-topic';

@Injectable({ providedIn: 'root' })
export class CreateProduct extends WriteUseCase<ProductDraft, Product> {
  private readonly repository = inject(ProductRepository);

  protected changes(): Topics {
    return PRODUCT_TOPIC;
  }

  protected execute(draft: ProductDraft): Observable<Product> {
    return this.repository.create(draft);
  }
}

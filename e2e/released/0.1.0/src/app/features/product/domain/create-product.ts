import { Injectable, inject } from '@angular/core';
import { UseCase } from 'arch-lib';
import { Observable } from 'rxjs';
import { Product, ProductDraft } from './product';
import { ProductRepository } from './product-repository';

@Injectable()
export class CreateProduct extends UseCase<ProductDraft, Product> {
  private readonly repository = inject(ProductRepository);

  protected execute(draft: ProductDraft): Observable<Product> {
    return this.repository.create(draft);
  }
}

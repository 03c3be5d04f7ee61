import { inject, Injectable } from '@angular/core';
import { type Page, type PageRequest, UseCase } from 'arch-lib';
import type { Observable } from 'rxjs';
import type { Product, ProductFilter } from '../../shop/product';
import { ProductRepository } from '../../shop/product-repository';

@Injectable()
export class SearchProducts extends UseCase<PageRequest<ProductFilter>, Page<Product>> {
  private readonly products = inject(ProductRepository);

  protected execute({ filter, page }: PageRequest<ProductFilter>): Observable<Page<Product>> {
    return this.products.search(filter, page);
  }
}

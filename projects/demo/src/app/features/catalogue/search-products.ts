import { inject, Injectable } from '@angular/core';
import type { Page, PageRequest } from 'arch-lib';
import { ReadUseCase, type Topics } from 'arch-lib/cache';
import type { Observable } from 'rxjs';
import type { Product, ProductFilter } from '../../shop/product';
import { ProductRepository } from '../../shop/product-repository';
import { PRODUCT_TOPIC } from '../admin/product/domain/product-topic';

@Injectable()
export class SearchProducts extends ReadUseCase<PageRequest<ProductFilter>, Page<Product>> {
  private readonly products = inject(ProductRepository);

  protected reads(): Topics {
    return PRODUCT_TOPIC;
  }

  protected execute({ filter, page }: PageRequest<ProductFilter>): Observable<Page<Product>> {
    return this.products.search(filter, page);
  }
}

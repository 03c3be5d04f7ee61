import { inject, Injectable } from '@angular/core';
import { ReadUseCase, type Topics } from 'arch-lib/cache';
import type { Observable } from 'rxjs';
import type { Product } from '../../shop/product';
import { ProductRepository } from '../../shop/product-repository';
import { PRODUCT_TOPIC } from '../admin/product/domain/product-topic';

@Injectable()
export class GetProduct extends ReadUseCase<number, Product> {
  private readonly products = inject(ProductRepository);

  protected reads(id: number): Topics {
    return PRODUCT_TOPIC.one(id);
  }

  protected execute(id: number): Observable<Product> {
    return this.products.get(id);
  }
}

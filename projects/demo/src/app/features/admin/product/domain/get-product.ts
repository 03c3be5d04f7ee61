import { Injectable, inject } from '@angular/core';
import { ReadUseCase, Topics } from 'arch-lib/cache';
import { Observable } from 'rxjs';
import { Product } from './product';
import { ProductRepository } from './product-repository';
import { PRODUCT_TOPIC } from './product-topic';

@Injectable({ providedIn: 'root' })
export class GetProduct extends ReadUseCase<number, Product> {
  protected override readonly transferKey = 'projects/demo/admin/product.get';
  private readonly repository = inject(ProductRepository);

  protected reads(id: number): Topics {
    return PRODUCT_TOPIC.one(id);
  }

  protected execute(id: number): Observable<Product> {
    return this.repository.get(id);
  }
}

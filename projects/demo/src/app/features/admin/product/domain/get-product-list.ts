import { Injectable, inject } from '@angular/core';
import { ReadUseCase, Topics } from 'arch-lib/cache';
import { Observable } from 'rxjs';
import { Product } from './product';
import { ProductRepository } from './product-repository';
import { PRODUCT_TOPIC } from './product-topic';

@Injectable({ providedIn: 'root' })
export class GetProductList extends ReadUseCase<void, Product[]> {
  protected override readonly transferKey = 'projects/demo/admin/product.getList';
  private readonly repository = inject(ProductRepository);

  protected reads(): Topics {
    return PRODUCT_TOPIC;
  }

  protected execute(): Observable<Product[]> {
    return this.repository.getList();
  }
}

import { inject, Injectable } from '@angular/core';
import { UseCase } from 'arch-lib';
import type { Observable } from 'rxjs';
import type { Product } from '../../shop/product';
import { ProductRepository } from '../../shop/product-repository';

@Injectable()
export class GetProduct extends UseCase<number, Product> {
  private readonly products = inject(ProductRepository);

  protected execute(id: number): Observable<Product> {
    return this.products.get(id);
  }
}

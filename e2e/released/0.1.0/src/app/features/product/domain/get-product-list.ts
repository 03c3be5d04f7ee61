import { Injectable, inject } from '@angular/core';
import { UseCase } from 'arch-lib';
import { Observable } from 'rxjs';
import { Product } from './product';
import { ProductRepository } from './product-repository';

@Injectable()
export class GetProductList extends UseCase<void, Product[]> {
  private readonly repository = inject(ProductRepository);

  protected execute(): Observable<Product[]> {
    return this.repository.getList();
  }
}

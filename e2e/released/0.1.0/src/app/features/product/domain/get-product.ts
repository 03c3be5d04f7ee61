import { Injectable, inject } from '@angular/core';
import { UseCase } from 'arch-lib';
import { Observable } from 'rxjs';
import { Product } from './product';
import { ProductRepository } from './product-repository';

@Injectable()
export class GetProduct extends UseCase<string, Product> {
  private readonly repository = inject(ProductRepository);

  protected execute(id: string): Observable<Product> {
    return this.repository.get(id);
  }
}

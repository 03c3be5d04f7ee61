import { Injectable, inject } from '@angular/core';
import { ReadUseCase, Topics } from 'arch-lib/cache';
import { Observable } from 'rxjs';
import { Product } from './product';
import { ProductRepository } from './product-repository';
import { PRODUCT_TOPIC } from './product-topic';

@Injectable({ providedIn: 'root' })
export class GetProduct extends ReadUseCase<string, Product> {
  private readonly repository = inject(ProductRepository);

  protected reads(id: string): Topics {
    return PRODUCT_TOPIC.one(id);
  }

  protected execute(id: string): Observable<Product> {
    return this.repository.get(id);
  }
}

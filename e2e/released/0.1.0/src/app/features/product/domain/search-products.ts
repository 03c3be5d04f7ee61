import { inject, Injectable } from '@angular/core';
import { UseCase } from 'arch-lib';
import { map, Observable } from 'rxjs';
import { Product } from './product';
import { ProductRepository } from './product-repository';

@Injectable()
export class SearchProducts extends UseCase<string, Product[]> {
  private readonly repository = inject(ProductRepository);

  protected execute(text: string): Observable<Product[]> {
    const matches = ({ name }: Product) => name.toLowerCase().includes(text.toLowerCase());
    return this.repository.getList().pipe(map((products) => products.filter(matches)));
  }
}

import { Provider } from '@angular/core';
import { HttpProductRepository } from './data/http-product-repository';
import { ProductRepository } from './domain/product-repository';

export function provideProductFeature(): Provider[] {
  return [
    // The one place where the repository is chosen.
    { provide: ProductRepository, useExisting: HttpProductRepository },
  ];
}

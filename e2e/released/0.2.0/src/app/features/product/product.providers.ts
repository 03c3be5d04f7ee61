import { Provider } from '@angular/core';
import { InMemoryProductRepository } from './data/in-memory-product-repository';
import { ProductRepository } from './domain/product-repository';

export function provideProductFeature(): Provider[] {
  return [
    // The one place where the repository is chosen.
    { provide: ProductRepository, useExisting: InMemoryProductRepository },
  ];
}

import { Provider } from '@angular/core';
import { provideReferrers, provideRelated } from 'arch-lib/list';
import { HttpProductRepository } from './data/http-product-repository';
import { ProductRepository } from './domain/product-repository';

export function provideProductFeature(): Provider[] {
  return [
    // The one place where the repository is chosen.
    { provide: ProductRepository, useExisting: HttpProductRepository },
    provideRelated('admin/kiln', () =>
      import('./presentation/related/products-by-kiln').then((m) => m.ProductsByKiln),
    ),
    provideReferrers('admin/product', ['admin/kiln'], () =>
      import('./product-referrers').then((m) => m.productReferrers),
    ),
  ];
}

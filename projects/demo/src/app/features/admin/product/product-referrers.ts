import { inject } from '@angular/core';
import { DataCache } from 'arch-lib/cache';
import { ReferringRecords } from 'arch-lib/list';
import { GetProductList } from './domain/get-product-list';
import { Product } from './domain/product';
import { PRODUCT_TOPIC } from './domain/product-topic';

/** Counts the products that refer to a record before it is deleted, and refreshes them after. */
export function productReferrers(): ReferringRecords<Product> {
  const list = inject(GetProductList);
  const cache = inject(DataCache);
  return {
    fields: [
      {
        to: 'admin/kiln',
        one: 'product',
        many: 'products',
        ids: (product) => product.kilnId,
        all: () => list.run(),
      },
    ],
    refresh: () => {
      cache.invalidate(PRODUCT_TOPIC);
    },
  };
}

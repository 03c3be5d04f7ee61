import { inject } from '@angular/core';
import { Lookup, lookup } from 'arch-lib/list';
import { GetProductList } from './domain/get-product-list';
import { productPath } from './product-path';

/** Names products by their ids, for the pickers and links of any page. */
export function productLookup(): Lookup<string> {
  return lookup({
    all: inject(GetProductList),
    id: (product) => product.id,
    name: (product) => product.name,
    link: (id) => productPath.link({ productId: id }),
  });
}

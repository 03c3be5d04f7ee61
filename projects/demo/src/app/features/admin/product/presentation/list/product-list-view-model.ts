import { Injectable, inject } from '@angular/core';
import { ViewModel, query } from 'arch-lib';
import { listState, localPages } from 'arch-lib/list';
import { kilnLookup } from '../../../kiln/kiln-lookup';
import { GetProductList } from '../../domain/get-product-list';
import { PRODUCT_FINISHES, PRODUCT_GLAZES, PRODUCT_SHAPES } from '../../domain/product';

@Injectable()
export class ProductListViewModel extends ViewModel {
  readonly kilnLookup = kilnLookup();
  readonly list = listState({
    sort: ['name', 'price', 'stock', 'weeklySales', 'shape', 'kilnId'],
    filters: {
      shape: PRODUCT_SHAPES,
      glaze: PRODUCT_GLAZES,
      finish: PRODUCT_FINISHES,
      kilnId: 'number',
      favourite: 'boolean',
    },
  });
  readonly products = localPages(query(inject(GetProductList)), this.list, {
    searchIn: (product) => [
      product.name,
      this.kilnLookup.nameOf(product.kilnId),
      product.description,
    ],
    sortBy: {
      shape: (product) => PRODUCT_SHAPES.findIndex((entry) => entry === product.shape),
      kilnId: (product) => this.kilnLookup.nameOf(product.kilnId),
    },
  });
}

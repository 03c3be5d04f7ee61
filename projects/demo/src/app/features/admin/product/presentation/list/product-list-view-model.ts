import { Injectable, inject } from '@angular/core';
import { ViewModel, query } from 'arch-lib';
import { listState, localPages } from 'arch-lib/list';
import { GetProductList } from '../../domain/get-product-list';
import { PRODUCT_FINISHES, PRODUCT_GLAZES, PRODUCT_SHAPES } from '../../domain/product';

@Injectable()
export class ProductListViewModel extends ViewModel {
  readonly list = listState({
    sort: ['name', 'price', 'stock', 'weeklySales', 'shape', 'glaze'],
    filters: {
      shape: PRODUCT_SHAPES,
      glaze: PRODUCT_GLAZES,
      finish: PRODUCT_FINISHES,
      favourite: 'boolean',
    },
  });
  readonly products = localPages(query(inject(GetProductList)), this.list, {
    searchIn: (product) => [product.name, product.description],
    sortBy: {
      shape: (product) => PRODUCT_SHAPES.findIndex((entry) => entry === product.shape),
      glaze: (product) => PRODUCT_GLAZES.findIndex((entry) => entry === product.glaze),
    },
  });
}

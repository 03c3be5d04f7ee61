import { Injectable, inject } from '@angular/core';
import { ViewModel, query } from 'arch-lib';
import { listState, localPages } from 'arch-lib/list';
import { GetProductList } from '../../domain/get-product-list';
import { PRODUCT_SIZES } from '../../domain/product';

@Injectable()
export class ProductListViewModel extends ViewModel {
  readonly list = listState({
    sort: ['name', 'price', 'size'],
    filters: {
      size: PRODUCT_SIZES,
    },
  });
  readonly products = localPages(query(inject(GetProductList)), this.list, {
    searchIn: (product) => [product.name],
    sortBy: {
      size: (product) => PRODUCT_SIZES.findIndex((entry) => entry === product.size),
    },
  });
}

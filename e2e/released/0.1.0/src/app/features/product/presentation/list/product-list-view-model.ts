import { Injectable, inject } from '@angular/core';
import { ViewModel, query } from 'arch-lib';
import { GetProductList } from '../../domain/get-product-list';

@Injectable()
export class ProductListViewModel extends ViewModel {
  readonly products = query(inject(GetProductList));
}

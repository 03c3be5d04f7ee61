import { Component, inject } from '@angular/core';
import type { Routes } from '@angular/router';
import { provideViewModel } from 'arch-lib';
import { scopedRoute } from 'arch-lib/router';
import { ProductViewModel } from './product-view-model';
import { GetProduct, SaveProduct } from './products';

@Component({ selector: 'app-product', template: '{{ vm.product.value()?.name }}' })
class ProductPage {
  protected readonly vm = inject(ProductViewModel);
}

export default [
  scopedRoute({
    path: ':id',
    providers: [provideViewModel(ProductViewModel), GetProduct, SaveProduct],
    component: ProductPage,
  }),
] satisfies Routes;

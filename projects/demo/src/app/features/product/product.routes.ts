import type { Routes } from '@angular/router';
import { provideViewModel } from 'arch-lib';
import { scopedRoute } from 'arch-lib/router';
import { GetProduct } from './get-product';
import { ProductPage } from './product-page';
import { ProductViewModel } from './product-view-model';
import { SetFavourite } from './set-favourite';

export default [
  scopedRoute({
    path: '',
    title: 'Product',
    providers: [provideViewModel(ProductViewModel), GetProduct, SetFavourite],
    component: ProductPage,
  }),
] satisfies Routes;

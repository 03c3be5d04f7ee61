import { Routes } from '@angular/router';
import { provideViewModel } from 'arch-lib';
import { scopedRoute } from 'arch-lib/router';
import { ProductDetailPage } from './presentation/detail/product-detail-page';
import { ProductDetailViewModel } from './presentation/detail/product-detail-view-model';
import { ProductFormPage } from './presentation/form/product-form-page';
import { ProductFormViewModel } from './presentation/form/product-form-view-model';
import { ProductListPage } from './presentation/list/product-list-page';
import { ProductListViewModel } from './presentation/list/product-list-view-model';

export default [
  {
    path: '',
    children: [
      scopedRoute({
        path: '',
        title: 'Products',
        providers: [provideViewModel(ProductListViewModel)],
        component: ProductListPage,
      }),
      scopedRoute({
        path: 'new',
        title: 'New product',
        providers: [provideViewModel(ProductFormViewModel)],
        component: ProductFormPage,
      }),
      scopedRoute({
        path: ':productId',
        title: 'Product',
        recreateOn: ['productId'],
        providers: [provideViewModel(ProductDetailViewModel)],
        component: ProductDetailPage,
      }),
      scopedRoute({
        path: ':productId/edit',
        title: 'Edit product',
        recreateOn: ['productId'],
        providers: [provideViewModel(ProductFormViewModel)],
        component: ProductFormPage,
      }),
    ],
  },
] satisfies Routes;

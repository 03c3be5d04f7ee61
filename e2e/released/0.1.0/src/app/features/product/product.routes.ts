import { Routes } from '@angular/router';
import { provideViewModel } from 'arch-lib';
import { scopedRoute } from 'arch-lib/router';
import { InMemoryProductRepository } from './data/in-memory-product-repository';
import { CreateProduct } from './domain/create-product';
import { DeleteProduct } from './domain/delete-product';
import { GetProduct } from './domain/get-product';
import { GetProductList } from './domain/get-product-list';
import { ProductRepository } from './domain/product-repository';
import { UpdateProduct } from './domain/update-product';
import { ProductDetailPage } from './presentation/detail/product-detail-page';
import { ProductDetailViewModel } from './presentation/detail/product-detail-view-model';
import { ProductFormPage } from './presentation/form/product-form-page';
import { ProductFormViewModel } from './presentation/form/product-form-view-model';
import { ProductListPage } from './presentation/list/product-list-page';
import { ProductListViewModel } from './presentation/list/product-list-view-model';
import { reviewRepositoryProvider } from './review-repository.provider';
import { SearchProducts } from './domain/search-products';

const formProviders = [
  provideViewModel(ProductFormViewModel),
  GetProduct,
  CreateProduct,
  UpdateProduct,
];

export default [
  {
    path: '',
    // The one place where the repository is chosen.
    providers: [
      { provide: ProductRepository, useExisting: InMemoryProductRepository },
      reviewRepositoryProvider,
      SearchProducts,
    ],
    children: [
      scopedRoute({
        path: '',
        title: 'Products',
        providers: [provideViewModel(ProductListViewModel), GetProductList],
        component: ProductListPage,
      }),
      scopedRoute({
        path: 'new',
        title: 'New product',
        providers: formProviders,
        component: ProductFormPage,
      }),
      {
        path: 'search',
        loadChildren: () => import('./presentation/search/search-page.routes'),
      },
      scopedRoute({
        path: ':productId',
        title: 'Product',
        recreateOn: ['productId'],
        providers: [provideViewModel(ProductDetailViewModel), GetProduct, DeleteProduct],
        component: ProductDetailPage,
      }),
      scopedRoute({
        path: ':productId/edit',
        title: 'Edit product',
        recreateOn: ['productId'],
        providers: formProviders,
        component: ProductFormPage,
      }),
    ],
  },
] satisfies Routes;

import type { Routes } from '@angular/router';
import { orderPath, productPath } from './paths';

export const routes: Routes = [
  {
    path: '',
    pathMatch: 'full',
    loadChildren: () => import('./features/catalogue/catalogue.routes'),
  },
  { path: productPath.path, loadChildren: () => import('./features/product/product.routes') },
  { path: 'checkout', loadChildren: () => import('./features/checkout/checkout.routes') },
  { path: orderPath.path, loadChildren: () => import('./features/order/order.routes') },
  { path: 'report', loadChildren: () => import('./features/report/report.routes') },
  {
    path: 'admin',
    loadComponent: () => import('./shell/admin-frame').then((m) => m.AdminFrame),
    children: [
      { path: '', pathMatch: 'full', redirectTo: 'products' },
      {
        path: 'products',
        loadChildren: () => import('./features/admin/product/product.routes'),
      },
      {
        path: 'kilns',
        loadChildren: () => import('./features/admin/kiln/kiln.routes'),
      },
    ],
  },
  {
    path: '**',
    title: 'Page not found',
    loadComponent: () => import('./shell/not-found-page').then((m) => m.NotFoundPage),
  },
];

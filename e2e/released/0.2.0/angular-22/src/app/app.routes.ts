import { Routes } from '@angular/router';

export const routes: Routes = [
  {
    path: '',
    pathMatch: 'full',
    redirectTo: 'products',
  },
  {
    path: 'products',
    loadChildren: () => import('./features/product/product.routes'),
  },
  {
    path: 'customers',
    loadChildren: () => import('./features/customer/customer.routes'),
  },
  {
    path: 'orders',
    loadChildren: () => import('./features/order/order.routes'),
  },
  {
    path: 'books',
    loadChildren: () => import('./features/book/book.routes'),
  },
  {
    path: 'about',
    loadChildren: () => import('./pages/about/about-page.routes'),
  },
  {
    path: 'desk',
    loadChildren: () => import('./desk/desk-page'),
  },
  {
    path: 'tickets',
    loadChildren: () => import('./features/ticket/ticket.routes'),
  },
];

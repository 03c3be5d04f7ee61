import { Routes } from '@angular/router';
import { receiptPath } from './pages/receipt/receipt-path';

export const routes: Routes = [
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
    path: 'receipts/:shop/:receiptId',
    loadChildren: () => import('./pages/receipt/receipt-page.routes'),
    canMatch: [receiptPath.canMatch],
  },
];

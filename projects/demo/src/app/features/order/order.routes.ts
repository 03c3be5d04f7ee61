import type { Routes } from '@angular/router';
import { provideViewModel } from 'arch-lib';
import { scopedRoute } from 'arch-lib/router';
import { OrderPage } from './order-page';
import { OrderViewModel } from './order-view-model';

export default [
  scopedRoute({
    path: '',
    title: 'Order',
    providers: [provideViewModel(OrderViewModel)],
    component: OrderPage,
  }),
] satisfies Routes;

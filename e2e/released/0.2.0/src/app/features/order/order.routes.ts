import { Routes } from '@angular/router';
import { provideViewModel } from 'arch-lib';
import { scopedRoute } from 'arch-lib/router';
import { provideQuestionDialog } from '../../material/question-dialog';
import { OrderDetailPage } from './presentation/detail/order-detail-page';
import { OrderDetailViewModel } from './presentation/detail/order-detail-view-model';
import { OrderFormPage } from './presentation/form/order-form-page';
import { OrderFormViewModel } from './presentation/form/order-form-view-model';
import { OrderListPage } from './presentation/list/order-list-page';
import { OrderListViewModel } from './presentation/list/order-list-view-model';

export default [
  {
    path: '',
    // For what only these pages share.
    providers: [provideQuestionDialog()],
    children: [
      scopedRoute({
        path: '',
        title: 'Orders',
        providers: [provideViewModel(OrderListViewModel)],
        component: OrderListPage,
      }),
      scopedRoute({
        path: 'new',
        title: 'New order',
        providers: [provideViewModel(OrderFormViewModel)],
        component: OrderFormPage,
      }),
      scopedRoute({
        path: ':orderId',
        title: 'Order',
        recreateOn: ['orderId'],
        providers: [provideViewModel(OrderDetailViewModel)],
        component: OrderDetailPage,
      }),
      scopedRoute({
        path: ':orderId/edit',
        title: 'Edit order',
        recreateOn: ['orderId'],
        providers: [provideViewModel(OrderFormViewModel)],
        component: OrderFormPage,
      }),
    ],
  },
] satisfies Routes;

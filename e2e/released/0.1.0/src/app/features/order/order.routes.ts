import { Routes } from '@angular/router';
import { provideViewModel } from 'arch-lib';
import { scopedRoute } from 'arch-lib/router';
import { HttpOrderRepository } from './data/http-order-repository';
import { CreateOrder } from './domain/create-order';
import { DeleteOrder } from './domain/delete-order';
import { GetOrder } from './domain/get-order';
import { GetOrderList } from './domain/get-order-list';
import { OrderRepository } from './domain/order-repository';
import { UpdateOrder } from './domain/update-order';
import { OrderDetailPage } from './presentation/detail/order-detail-page';
import { OrderDetailViewModel } from './presentation/detail/order-detail-view-model';
import { OrderFormPage } from './presentation/form/order-form-page';
import { OrderFormViewModel } from './presentation/form/order-form-view-model';
import { OrderListPage } from './presentation/list/order-list-page';
import { OrderListViewModel } from './presentation/list/order-list-view-model';

const formProviders = [provideViewModel(OrderFormViewModel), GetOrder, CreateOrder, UpdateOrder];

export default [
  {
    path: '',
    // The one place where the repository is chosen.
    providers: [{ provide: OrderRepository, useExisting: HttpOrderRepository }],
    children: [
      scopedRoute({
        path: '',
        title: 'Orders',
        providers: [provideViewModel(OrderListViewModel), GetOrderList],
        component: OrderListPage,
      }),
      scopedRoute({
        path: 'new',
        title: 'New order',
        providers: formProviders,
        component: OrderFormPage,
      }),
      scopedRoute({
        path: ':orderId',
        title: 'Order',
        recreateOn: ['orderId'],
        providers: [provideViewModel(OrderDetailViewModel), GetOrder, DeleteOrder],
        component: OrderDetailPage,
      }),
      scopedRoute({
        path: ':orderId/edit',
        title: 'Edit order',
        recreateOn: ['orderId'],
        providers: formProviders,
        component: OrderFormPage,
      }),
    ],
  },
] satisfies Routes;

import { Routes } from '@angular/router';
import { provideViewModel } from 'arch-lib';
import { scopedRoute } from 'arch-lib/router';
import { CustomerDetailPage } from './presentation/detail/customer-detail-page';
import { CustomerDetailViewModel } from './presentation/detail/customer-detail-view-model';
import { CustomerFormPage } from './presentation/form/customer-form-page';
import { CustomerFormViewModel } from './presentation/form/customer-form-view-model';
import { CustomerListPage } from './presentation/list/customer-list-page';
import { CustomerListViewModel } from './presentation/list/customer-list-view-model';
import { SaveCustomer } from './domain/save-customer';

export default [
  {
    path: '',
    // For what only these pages share.
    providers: [SaveCustomer],
    children: [
      scopedRoute({
        path: '',
        title: 'Customers',
        providers: [provideViewModel(CustomerListViewModel)],
        component: CustomerListPage,
      }),
      scopedRoute({
        path: 'new',
        title: 'New customer',
        providers: [provideViewModel(CustomerFormViewModel)],
        component: CustomerFormPage,
      }),
      scopedRoute({
        path: ':customerId',
        title: 'Customer',
        recreateOn: ['customerId'],
        providers: [provideViewModel(CustomerDetailViewModel)],
        component: CustomerDetailPage,
      }),
      scopedRoute({
        path: ':customerId/edit',
        title: 'Edit customer',
        recreateOn: ['customerId'],
        providers: [provideViewModel(CustomerFormViewModel)],
        component: CustomerFormPage,
      }),
    ],
  },
] satisfies Routes;

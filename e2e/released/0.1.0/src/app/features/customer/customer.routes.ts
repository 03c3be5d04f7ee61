import { Routes } from '@angular/router';
import { provideViewModel } from 'arch-lib';
import { scopedRoute } from 'arch-lib/router';
import { HttpCustomerRepository } from './data/http-customer-repository';
import { CreateCustomer } from './domain/create-customer';
import { CustomerRepository } from './domain/customer-repository';
import { DeleteCustomer } from './domain/delete-customer';
import { GetCustomer } from './domain/get-customer';
import { GetCustomerList } from './domain/get-customer-list';
import { UpdateCustomer } from './domain/update-customer';
import { WatchCustomer } from './domain/watch-customer';
import { WatchCustomerList } from './domain/watch-customer-list';
import { CustomerDetailPage } from './presentation/detail/customer-detail-page';
import { CustomerDetailViewModel } from './presentation/detail/customer-detail-view-model';
import { CustomerFormPage } from './presentation/form/customer-form-page';
import { CustomerFormViewModel } from './presentation/form/customer-form-view-model';
import { CustomerListPage } from './presentation/list/customer-list-page';
import { CustomerListViewModel } from './presentation/list/customer-list-view-model';
import { SaveCustomer } from './domain/save-customer';
import { FollowCustomer } from './domain/follow-customer';
import { CountCustomers } from './domain/count-customers';

const formProviders = [
  provideViewModel(CustomerFormViewModel),
  GetCustomer,
  CreateCustomer,
  UpdateCustomer,
];

export default [
  {
    path: '',
    // The one place where the repository is chosen.
    providers: [
      { provide: CustomerRepository, useExisting: HttpCustomerRepository },
      GetCustomerList,
      SaveCustomer,
      FollowCustomer,
      CountCustomers,
    ],
    children: [
      scopedRoute({
        path: '',
        title: 'Customers',
        providers: [provideViewModel(CustomerListViewModel), WatchCustomerList],
        component: CustomerListPage,
      }),
      scopedRoute({
        path: 'new',
        title: 'New customer',
        providers: formProviders,
        component: CustomerFormPage,
      }),
      {
        path: 'report',
        loadChildren: () => import('./presentation/report/report-page.routes'),
      },
      scopedRoute({
        path: ':customerId',
        title: 'Customer',
        recreateOn: ['customerId'],
        providers: [provideViewModel(CustomerDetailViewModel), WatchCustomer, DeleteCustomer],
        component: CustomerDetailPage,
      }),
      scopedRoute({
        path: ':customerId/edit',
        title: 'Edit customer',
        recreateOn: ['customerId'],
        providers: formProviders,
        component: CustomerFormPage,
      }),
    ],
  },
] satisfies Routes;

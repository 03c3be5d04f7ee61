import { replaceProvider } from 'arch-lib/testing';
import { PageDriver } from '../../../testing/material-page-driver';
import { InMemoryCustomerRepository } from '../../customer/data/in-memory-customer-repository';
import { CustomerRepository } from '../../customer/domain/customer-repository';
import { firstCustomer, secondCustomer } from '../../customer/testing/customer-samples';
import { OrderRepository } from '../domain/order-repository';
import orderRoutes from '../order.routes';

/** Opens the page at `path` below the list, over this repository. */
export function openOrderPage(path: string, repository: OrderRepository): Promise<PageDriver> {
  fakeOrderRelations();
  replaceProvider(OrderRepository, repository);
  return PageDriver.open([{ path: 'orders', children: orderRoutes }], `/orders${path}`);
}

/** Puts the samples in place of the records that orders refer to. */
export function fakeOrderRelations(): void {
  const customerRepository = new InMemoryCustomerRepository();
  customerRepository.records = [firstCustomer, secondCustomer];
  replaceProvider(CustomerRepository, customerRepository);
}

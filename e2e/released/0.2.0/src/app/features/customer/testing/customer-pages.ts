import { replaceProvider } from 'arch-lib/testing';
import { PageDriver } from '../../../testing/page-driver';
import { CustomerRepository } from '../domain/customer-repository';
import customerRoutes from '../customer.routes';

/** Opens the page at `path` below the list, over this repository. */
export function openCustomerPage(
  path: string,
  repository: CustomerRepository,
): Promise<PageDriver> {
  replaceProvider(CustomerRepository, repository);
  return PageDriver.open([{ path: 'customers', children: customerRoutes }], `/customers${path}`);
}

import { replaceProvider } from 'arch-lib/testing';
import { PageDriver } from '../../../testing/page-driver';
import { InMemoryCustomerRepository } from '../../customer/data/in-memory-customer-repository';
import { CustomerRepository } from '../../customer/domain/customer-repository';
import { firstCustomer, secondCustomer } from '../../customer/testing/customer-samples';
import { TicketRepository } from '../domain/ticket-repository';
import ticketRoutes from '../ticket.routes';

/** Opens the page at `path` below the list, over this repository. */
export function openTicketPage(path: string, repository: TicketRepository): Promise<PageDriver> {
  fakeTicketRelations();
  replaceProvider(TicketRepository, repository);
  return PageDriver.open([{ path: 'tickets', children: ticketRoutes }], `/tickets${path}`);
}

/** Puts the samples in place of the records that tickets refer to. */
export function fakeTicketRelations(): void {
  const customerRepository = new InMemoryCustomerRepository();
  customerRepository.records = [firstCustomer, secondCustomer];
  replaceProvider(CustomerRepository, customerRepository);
}

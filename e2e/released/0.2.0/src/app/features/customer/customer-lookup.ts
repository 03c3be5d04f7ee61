import { inject } from '@angular/core';
import { Lookup, lookup } from 'arch-lib/list';
import { customerPath } from './customer-path';
import { GetCustomerList } from './domain/get-customer-list';

/** Names customers by their ids, for the pickers and links of any page. */
export function customerLookup(): Lookup<string> {
  return lookup({
    all: inject(GetCustomerList),
    id: (customer) => customer.id,
    name: (customer) => customer.name,
    link: (id) => customerPath.link({ customerId: id }),
  });
}

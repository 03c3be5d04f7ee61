import { Injectable, inject } from '@angular/core';
import { ViewModel, command, query } from 'arch-lib';
import { listState, localPages } from 'arch-lib/list';
import { CUSTOMER_TIERS } from '../../domain/customer';
import { GetCustomerList } from '../../domain/get-customer-list';
import { UpdateCustomer } from '../../domain/update-customer';

@Injectable()
export class CustomerListViewModel extends ViewModel {
  readonly list = listState({
    sort: ['name', 'tier', 'visits'],
    filters: {
      tier: CUSTOMER_TIERS,
    },
  });
  readonly customers = localPages(query(inject(GetCustomerList)), this.list, {
    searchIn: (customer) => [customer.name, customer.notes],
    sortBy: {
      tier: (customer) => CUSTOMER_TIERS.findIndex((entry) => entry === customer.tier),
    },
  });
  private readonly save = command(inject(UpdateCustomer));

  promote(id: string): void {
    void this.save.run({ id, edit: (customer) => ({ ...customer, tier: 'gold' }) });
  }
}

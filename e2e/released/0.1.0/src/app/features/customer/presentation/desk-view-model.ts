import { Injectable, inject } from '@angular/core';
import { ViewModel, command, liveData, liveState, query } from 'arch-lib';
import { CountCustomers } from '../domain/count-customers';
import { Customer } from '../domain/customer';
import { DeleteCustomer } from '../domain/delete-customer';
import { FollowCustomer } from '../domain/follow-customer';
import { GetCustomer } from '../domain/get-customer';
import { GetCustomerList } from '../domain/get-customer-list';

export interface DeskState {
  readonly search: string;
  readonly selected: Customer | undefined;
}

const initial: DeskState = { search: '', selected: undefined };

@Injectable()
export class DeskViewModel extends ViewModel {
  private readonly store = liveState(initial);

  readonly state = this.store.asReadonly();
  readonly customerInput = liveData<string>();
  readonly customer = query(inject(GetCustomer), { input: this.customerInput });
  readonly customerList = query(inject(GetCustomerList));
  readonly followCustomerInput = liveData<string>();
  readonly followCustomer = query(inject(FollowCustomer), { input: this.followCustomerInput });
  readonly deleteCustomer = command(inject(DeleteCustomer));
  readonly countCustomers = command(inject(CountCustomers));

  update(changes: Partial<DeskState>): void {
    this.store.patch(changes);
  }

  reset(): void {
    this.store.patch(initial);
  }
}

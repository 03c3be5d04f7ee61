import { Injectable, inject } from '@angular/core';
import { Topics, WriteUseCase } from 'arch-lib/cache';
import { Observable, switchMap } from 'rxjs';
import { Customer, CustomerDraft } from './customer';
import { CustomerRepository } from './customer-repository';
import { CUSTOMER_TOPIC } from './customer-topic';

export interface CustomerUpdate {
  readonly id: string;
  /** Is given the latest customer, so that a save puts back no value that has changed meanwhile. */
  readonly edit: (customer: Customer) => CustomerDraft;
}

@Injectable({ providedIn: 'root' })
export class UpdateCustomer extends WriteUseCase<CustomerUpdate, Customer> {
  private readonly repository = inject(CustomerRepository);

  protected changes({ id }: CustomerUpdate): Topics {
    return CUSTOMER_TOPIC.one(id);
  }

  protected override precondition({ id }: CustomerUpdate): boolean {
    return id !== 'walk-in';
  }

  protected execute({ id, edit }: CustomerUpdate): Observable<Customer> {
    return this.repository
      .get(id)
      .pipe(switchMap((customer) => this.repository.update(customer, edit(customer))));
  }
}

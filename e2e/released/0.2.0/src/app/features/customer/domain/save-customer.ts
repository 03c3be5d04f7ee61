import { Injectable, inject } from '@angular/core';
import { Topics, WriteUseCase } from 'arch-lib/cache';
import { Observable } from 'rxjs';
import { Customer, CustomerDraft } from './customer';
import { CustomerRepository } from './customer-repository';
import { CUSTOMER_TOPIC } from './customer-topic';

export interface SaveCustomerInput {
  readonly customer: Customer;
  readonly changes: CustomerDraft;
}

@Injectable()
export class SaveCustomer extends WriteUseCase<SaveCustomerInput, Customer> {
  private readonly customerRepository = inject(CustomerRepository);

  protected changes(): Topics {
    return CUSTOMER_TOPIC;
  }

  protected execute({ customer, changes }: SaveCustomerInput): Observable<Customer> {
    return this.customerRepository.update(customer, changes);
  }
}

import { Injectable, inject } from '@angular/core';
import { UseCase } from 'arch-lib';
import { Observable } from 'rxjs';
import { Customer, CustomerDraft } from './customer';
import { CustomerRepository } from './customer-repository';

export interface CustomerUpdate {
  readonly customer: Customer;
  readonly changes: CustomerDraft;
}

@Injectable()
export class UpdateCustomer extends UseCase<CustomerUpdate, Customer> {
  private readonly repository = inject(CustomerRepository);

  protected execute({ customer, changes }: CustomerUpdate): Observable<Customer> {
    return this.repository.update(customer, changes);
  }
}

import { Injectable, inject } from '@angular/core';
import { Router } from '@angular/router';
import { UseCase } from 'arch-lib';
import { Observable } from 'rxjs';
import { Customer, CustomerDraft } from './customer';
import { CustomerRepository } from './customer-repository';

export interface SaveCustomerInput {
  readonly customer: Customer;
  readonly changes: CustomerDraft;
}

@Injectable()
export class SaveCustomer extends UseCase<SaveCustomerInput, Customer> {
  private readonly customerRepository = inject(CustomerRepository);
  protected readonly router = inject(Router);

  protected execute({ customer, changes }: SaveCustomerInput): Observable<Customer> {
    return this.customerRepository.update(customer, changes);
  }
}

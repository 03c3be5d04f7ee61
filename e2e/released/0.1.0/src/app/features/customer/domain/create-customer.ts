import { Injectable, inject } from '@angular/core';
import { UseCase } from 'arch-lib';
import { Observable } from 'rxjs';
import { Customer, CustomerDraft } from './customer';
import { CustomerRepository } from './customer-repository';

@Injectable()
export class CreateCustomer extends UseCase<CustomerDraft, Customer> {
  private readonly repository = inject(CustomerRepository);

  protected execute(draft: CustomerDraft): Observable<Customer> {
    return this.repository.create(draft);
  }
}

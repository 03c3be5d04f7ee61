import { Injectable, inject } from '@angular/core';
import { Topics, WriteUseCase } from 'arch-lib/cache';
import { Observable } from 'rxjs';
import { Customer, CustomerDraft } from './customer';
import { CustomerRepository } from './customer-repository';
import { CUSTOMER_TOPIC } from './customer-topic';

@Injectable({ providedIn: 'root' })
export class CreateCustomer extends WriteUseCase<CustomerDraft, Customer> {
  private readonly repository = inject(CustomerRepository);

  protected changes(): Topics {
    return CUSTOMER_TOPIC;
  }

  protected execute(draft: CustomerDraft): Observable<Customer> {
    return this.repository.create(draft);
  }
}

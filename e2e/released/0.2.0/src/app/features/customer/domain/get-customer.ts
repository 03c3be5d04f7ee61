import { Injectable, inject } from '@angular/core';
import { ReadUseCase, Topics } from 'arch-lib/cache';
import { Observable } from 'rxjs';
import { Customer } from './customer';
import { CustomerRepository } from './customer-repository';
import { CUSTOMER_TOPIC } from './customer-topic';

@Injectable({ providedIn: 'root' })
export class GetCustomer extends ReadUseCase<string, Customer> {
  private readonly repository = inject(CustomerRepository);

  protected reads(id: string): Topics {
    return CUSTOMER_TOPIC.one(id);
  }

  protected execute(id: string): Observable<Customer> {
    return this.repository.get(id);
  }
}

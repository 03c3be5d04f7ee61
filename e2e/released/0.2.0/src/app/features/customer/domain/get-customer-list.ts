import { Injectable, inject } from '@angular/core';
import { ReadUseCase, Topics } from 'arch-lib/cache';
import { Observable } from 'rxjs';
import { Customer } from './customer';
import { CustomerRepository } from './customer-repository';
import { CUSTOMER_TOPIC } from './customer-topic';

@Injectable({ providedIn: 'root' })
export class GetCustomerList extends ReadUseCase<void, Customer[]> {
  private readonly repository = inject(CustomerRepository);
  protected override readonly freshFor = 5_000;

  protected reads(): Topics {
    return CUSTOMER_TOPIC;
  }

  protected execute(): Observable<Customer[]> {
    return this.repository.getList();
  }
}

import { Injectable, inject } from '@angular/core';
import { StreamUseCase } from 'arch-lib';
import { Observable } from 'rxjs';
import { Customer } from './customer';
import { CustomerRepository } from './customer-repository';

@Injectable()
export class WatchCustomerList extends StreamUseCase<void, Customer[]> {
  private readonly repository = inject(CustomerRepository);

  protected execute(): Observable<Customer[]> {
    return this.repository.watchList();
  }
}

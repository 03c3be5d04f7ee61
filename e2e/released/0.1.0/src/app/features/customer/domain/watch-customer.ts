import { Injectable, inject } from '@angular/core';
import { StreamUseCase } from 'arch-lib';
import { Observable } from 'rxjs';
import { Customer } from './customer';
import { CustomerRepository } from './customer-repository';

@Injectable()
export class WatchCustomer extends StreamUseCase<string, Customer> {
  private readonly repository = inject(CustomerRepository);

  protected execute(id: string): Observable<Customer> {
    return this.repository.watch(id);
  }
}

import { Injectable, inject } from '@angular/core';
import { StreamUseCase } from 'arch-lib';
import { Observable } from 'rxjs';
import { Customer } from './customer';
import { CustomerRepository } from './customer-repository';

@Injectable()
export class FollowCustomer extends StreamUseCase<string, Customer> {
  private readonly customerRepository = inject(CustomerRepository);

  protected execute(id: string): Observable<Customer> {
    return this.customerRepository.watch(id);
  }
}

import { Injectable, inject } from '@angular/core';
import { UseCase } from 'arch-lib';
import { Observable } from 'rxjs';
import { Customer } from './customer';
import { CustomerRepository } from './customer-repository';

@Injectable()
export class GetCustomer extends UseCase<string, Customer> {
  private readonly repository = inject(CustomerRepository);

  protected execute(id: string): Observable<Customer> {
    return this.repository.get(id);
  }
}

import { Injectable, inject } from '@angular/core';
import { UseCase } from 'arch-lib';
import { Observable } from 'rxjs';
import { Customer } from './customer';
import { CustomerRepository } from './customer-repository';

@Injectable()
export class GetCustomerList extends UseCase<void, Customer[]> {
  private readonly repository = inject(CustomerRepository);

  protected execute(): Observable<Customer[]> {
    return this.repository.getList();
  }
}

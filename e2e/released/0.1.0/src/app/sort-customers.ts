import { Injectable } from '@angular/core';
import { SyncUseCase } from 'arch-lib';
import { Customer } from './features/customer/domain/customer';

@Injectable()
export class SortCustomers extends SyncUseCase<Customer[], Customer[]> {
  protected execute(input: Customer[]): Customer[] {
    return input;
  }
}

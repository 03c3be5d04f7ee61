import { Injectable, inject } from '@angular/core';
import { ViewModel, query } from 'arch-lib';
import { WatchCustomerList } from '../../domain/watch-customer-list';

@Injectable()
export class CustomerListViewModel extends ViewModel {
  readonly customers = query(inject(WatchCustomerList));
}

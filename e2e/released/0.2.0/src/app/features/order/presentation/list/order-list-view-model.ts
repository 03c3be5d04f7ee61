import { Injectable, inject } from '@angular/core';
import { ViewModel } from 'arch-lib';
import { listState, serverPages } from 'arch-lib/list';
import { customerLookup } from '../../../customer/customer-lookup';
import { GetOrderList } from '../../domain/get-order-list';
import { ORDER_PAGE_SIZE, ORDER_STATES } from '../../domain/order';

@Injectable()
export class OrderListViewModel extends ViewModel {
  readonly customerLookup = customerLookup();
  readonly list = listState({
    sort: ['title', 'paid', 'placed', 'state'],
    filters: {
      customerId: 'string',
      paid: 'boolean',
      state: ORDER_STATES,
    },
  });
  readonly orders = serverPages(inject(GetOrderList), this.list, {
    pageSize: ORDER_PAGE_SIZE,
  });
}

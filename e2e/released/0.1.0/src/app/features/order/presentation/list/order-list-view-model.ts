import { Injectable, inject } from '@angular/core';
import { ViewModel, pager } from 'arch-lib';
import { GetOrderList } from '../../domain/get-order-list';

@Injectable()
export class OrderListViewModel extends ViewModel {
  readonly orders = pager(inject(GetOrderList), { key: (order) => order.number });
}

import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { command, query, ViewModel } from 'arch-lib';
import { withCache, withInvalidation } from 'arch-lib/cache';
import { type Order, ORDERS } from './orders';

@Injectable()
export class OrderViewModel extends ViewModel {
  private readonly http = inject(HttpClient);

  readonly order = query((id: number) => this.http.get<Order>(`/api/orders/${id}`), {
    input: () => 7,
    use: [withCache('order', { reads: ORDERS.one })],
  });
  readonly save = command((order: Order) => this.http.put(`/api/orders/${order.id}`, order), {
    use: [withInvalidation(({ id }) => ORDERS.one(id))],
  });
}

import { Injectable, inject } from '@angular/core';
import { UseCase } from 'arch-lib';
import { Observable } from 'rxjs';
import { Order, OrderDraft } from './order';
import { OrderRepository } from './order-repository';

export interface OrderUpdate {
  readonly order: Order;
  readonly changes: OrderDraft;
}

@Injectable()
export class UpdateOrder extends UseCase<OrderUpdate, Order> {
  private readonly repository = inject(OrderRepository);

  protected execute({ order, changes }: OrderUpdate): Observable<Order> {
    return this.repository.update(order, changes);
  }
}

import { Injectable, inject } from '@angular/core';
import { Topics, WriteUseCase } from 'arch-lib/cache';
import { Observable, switchMap } from 'rxjs';
import { Order, OrderDraft } from './order';
import { OrderRepository } from './order-repository';
import { ORDER_TOPIC } from './order-topic';

export interface OrderUpdate {
  readonly id: number;
  /** Is given the latest order, so that a save puts back no value that has changed meanwhile. */
  readonly edit: (order: Order) => OrderDraft;
}

@Injectable({ providedIn: 'root' })
export class UpdateOrder extends WriteUseCase<OrderUpdate, Order> {
  private readonly repository = inject(OrderRepository);

  protected changes({ id }: OrderUpdate): Topics {
    return ORDER_TOPIC.one(id);
  }

  protected execute({ id, edit }: OrderUpdate): Observable<Order> {
    return this.repository
      .get(id)
      .pipe(switchMap((order) => this.repository.update(order, edit(order))));
  }
}

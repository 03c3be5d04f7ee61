import { Injectable, inject } from '@angular/core';
import { Topics, WriteUseCase } from 'arch-lib/cache';
import { Observable } from 'rxjs';
import { Order, OrderDraft } from './order';
import { OrderRepository } from './order-repository';
import { ORDER_TOPIC } from './order-topic';

@Injectable({ providedIn: 'root' })
export class CreateOrder extends WriteUseCase<OrderDraft, Order> {
  private readonly repository = inject(OrderRepository);

  protected changes(): Topics {
    return ORDER_TOPIC;
  }

  protected execute(draft: OrderDraft): Observable<Order> {
    return this.repository.create(draft);
  }
}

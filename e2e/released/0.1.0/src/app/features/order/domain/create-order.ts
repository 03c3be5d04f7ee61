import { Injectable, inject } from '@angular/core';
import { UseCase } from 'arch-lib';
import { Observable } from 'rxjs';
import { Order, OrderDraft } from './order';
import { OrderRepository } from './order-repository';

@Injectable()
export class CreateOrder extends UseCase<OrderDraft, Order> {
  private readonly repository = inject(OrderRepository);

  protected execute(draft: OrderDraft): Observable<Order> {
    return this.repository.create(draft);
  }
}

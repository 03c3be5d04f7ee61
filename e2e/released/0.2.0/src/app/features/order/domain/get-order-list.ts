import { Injectable, inject } from '@angular/core';
import { Page, PageRequest } from 'arch-lib';
import { ReadUseCase, Topics } from 'arch-lib/cache';
import { Observable } from 'rxjs';
import { Order, OrderQuery } from './order';
import { OrderRepository } from './order-repository';
import { ORDER_TOPIC } from './order-topic';

@Injectable({ providedIn: 'root' })
export class GetOrderList extends ReadUseCase<PageRequest<OrderQuery>, Page<Order>> {
  private readonly repository = inject(OrderRepository);

  protected reads(): Topics {
    return ORDER_TOPIC;
  }

  protected execute(request: PageRequest<OrderQuery>): Observable<Page<Order>> {
    return this.repository.getList(request);
  }
}

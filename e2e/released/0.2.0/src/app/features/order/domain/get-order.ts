import { Injectable, inject } from '@angular/core';
import { ReadUseCase, Topics } from 'arch-lib/cache';
import { Observable } from 'rxjs';
import { Order } from './order';
import { OrderRepository } from './order-repository';
import { ORDER_TOPIC } from './order-topic';

@Injectable({ providedIn: 'root' })
export class GetOrder extends ReadUseCase<number, Order> {
  private readonly repository = inject(OrderRepository);

  protected reads(id: number): Topics {
    return ORDER_TOPIC.one(id);
  }

  protected execute(id: number): Observable<Order> {
    return this.repository.get(id);
  }
}

import { Injectable, inject } from '@angular/core';
import { UseCase } from 'arch-lib';
import { Observable } from 'rxjs';
import { Order } from './order';
import { OrderRepository } from './order-repository';

@Injectable()
export class GetOrder extends UseCase<number, Order> {
  private readonly repository = inject(OrderRepository);

  protected execute(id: number): Observable<Order> {
    return this.repository.get(id);
  }
}

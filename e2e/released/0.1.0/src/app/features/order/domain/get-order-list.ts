import { Injectable, inject } from '@angular/core';
import { Page, PageRequest, UseCase } from 'arch-lib';
import { Observable } from 'rxjs';
import { Order } from './order';
import { OrderRepository } from './order-repository';

@Injectable()
export class GetOrderList extends UseCase<PageRequest, Page<Order>> {
  private readonly repository = inject(OrderRepository);

  protected execute(request: PageRequest): Observable<Page<Order>> {
    return this.repository.getList(request);
  }
}

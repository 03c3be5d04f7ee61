import { inject, Injectable } from '@angular/core';
import { query, ViewModel } from 'arch-lib';
import { orderPath } from '../../paths';
import { OrderRepository } from '../../shop/order-repository';

@Injectable()
export class OrderViewModel extends ViewModel {
  private readonly orders = inject(OrderRepository);

  /** A function will do for a source where a use case would add nothing. */
  readonly order = query((id: number) => this.orders.get(id), {
    input: orderPath.signals().params.id,
  });
}

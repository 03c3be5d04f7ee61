import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { ArchAsync, query } from 'arch-lib';
import { GetOrderList } from '../../domain/get-order-list';
import { orderListPath, orderPath } from '../../order-path';

@Component({
  selector: 'app-orders-by-customer',
  imports: [ArchAsync, MatButtonModule, RouterLink],
  templateUrl: './orders-by-customer.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OrdersByCustomer {
  /** The id of the customer whose page shows this. */
  readonly key = input.required<string>();

  protected readonly orders = query(inject(GetOrderList), {
    input: () => ({ page: 1, filter: { where: { customerId: this.key() } } }),
  });
  protected readonly rows = computed(() =>
    (this.orders.value()?.items ?? [])
      .slice(0, 10)
      .map((order) => ({ order, link: orderPath.link({ orderId: order.number }) })),
  );
  protected readonly listLink = computed(() =>
    orderListPath.link({}, { query: { customerId: this.key() } }),
  );
}

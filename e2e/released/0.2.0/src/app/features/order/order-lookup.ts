import { inject } from '@angular/core';
import { Lookup, lookup } from 'arch-lib/list';
import { GetOrder } from './domain/get-order';
import { GetOrderList } from './domain/get-order-list';
import { ORDER_PAGE_SIZE } from './domain/order';
import { orderPath } from './order-path';

/** Names orders by their ids, for the pickers and links of any page. */
export function orderLookup(): Lookup<number> {
  return lookup({
    pages: inject(GetOrderList),
    pageSize: ORDER_PAGE_SIZE,
    can: { search: true, ids: true },
    one: inject(GetOrder),
    id: (order) => order.number,
    name: (order) => order.title,
    link: (id) => orderPath.link({ orderId: id }),
  });
}

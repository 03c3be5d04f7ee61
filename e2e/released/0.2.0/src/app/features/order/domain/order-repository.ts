import { Page, PageRequest } from 'arch-lib';
import { Observable } from 'rxjs';
import { Order, OrderDraft, OrderQuery } from './order';

/** Where orders are kept. A call starts on subscribing, and stops on unsubscribing. */
export abstract class OrderRepository {
  abstract get(id: number): Observable<Order>;
  abstract getList(request: PageRequest<OrderQuery>): Observable<Page<Order>>;
  abstract create(draft: OrderDraft): Observable<Order>;
  abstract update(order: Order, changes: OrderDraft): Observable<Order>;
  abstract delete(id: number): Observable<void>;
}

import { Injectable } from '@angular/core';
import { Failure, Page, PageRequest } from 'arch-lib';
import { queryRecords } from 'arch-lib/list';
import { Observable, defer, of } from 'rxjs';
import { ORDER_PAGE_SIZE, Order, OrderDraft, OrderQuery } from '../domain/order';
import { OrderRepository } from '../domain/order-repository';

/** Keeps orders for as long as the app is open. The specs use it as their fake. */
@Injectable({ providedIn: 'root' })
export class InMemoryOrderRepository implements OrderRepository {
  records: readonly Order[] = [];

  private nextId = 1;

  get(id: number): Observable<Order> {
    return defer(() => of(this.find(id)));
  }

  getList(request: PageRequest<OrderQuery>): Observable<Page<Order>> {
    return defer(() => {
      const found = queryRecords(this.records, request.filter, {
        id: (candidate) => candidate.number,
        searchIn: (candidate) => [candidate.title],
      });
      const end = request.page * ORDER_PAGE_SIZE;
      return of({
        items: found.slice(end - ORDER_PAGE_SIZE, end),
        total: found.length,
        hasMore: end < found.length,
      });
    });
  }

  create(draft: OrderDraft): Observable<Order> {
    return defer(() => {
      const created: Order = { ...draft, number: this.nextId++ };
      this.records = [...this.records, created];
      return of(created);
    });
  }

  update(order: Order, changes: OrderDraft): Observable<Order> {
    return defer(() => {
      const current = this.find(order.number);
      const saved: Order = { ...current, ...changes };
      this.records = this.records.map((candidate) => (candidate === current ? saved : candidate));
      return of(saved);
    });
  }

  delete(id: number): Observable<void> {
    return defer(() => {
      const current = this.find(id);
      this.records = this.records.filter((candidate) => candidate !== current);
      return of(undefined);
    });
  }

  private find(id: number): Order {
    const order = this.records.find((candidate) => candidate.number === id);
    if (!order) {
      throw new Failure('notFound', 'This order does not exist.');
    }
    return order;
  }
}

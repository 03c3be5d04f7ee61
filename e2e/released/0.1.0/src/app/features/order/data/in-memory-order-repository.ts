import { Injectable } from '@angular/core';
import { Failure, Page, PageRequest } from 'arch-lib';
import { Observable, defer, of } from 'rxjs';
import { Order, OrderDraft } from '../domain/order';
import { OrderRepository } from '../domain/order-repository';

const PAGE_SIZE = 20;

/** Keeps orders for as long as the app is open. The specs use it as their fake. */
@Injectable({ providedIn: 'root' })
export class InMemoryOrderRepository implements OrderRepository {
  records: readonly Order[] = [];

  private nextId = 1;

  get(id: number): Observable<Order> {
    return defer(() => of(this.find(id)));
  }

  getList(request: PageRequest): Observable<Page<Order>> {
    return defer(() => {
      const end = request.page * PAGE_SIZE;
      return of({
        items: this.records.slice(end - PAGE_SIZE, end),
        hasMore: end < this.records.length,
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

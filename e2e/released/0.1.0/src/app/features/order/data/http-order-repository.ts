import { HttpClient } from '@angular/common/http';
import { Injectable, inject } from '@angular/core';
import { Page, PageRequest } from 'arch-lib';
import { Observable, map } from 'rxjs';
import { Order, OrderDraft } from '../domain/order';
import { OrderRepository } from '../domain/order-repository';
import { ORDER_API_URL } from './order-api-url';

const PAGE_SIZE = 20;

@Injectable({ providedIn: 'root' })
export class HttpOrderRepository implements OrderRepository {
  private readonly http = inject(HttpClient);
  private readonly baseUrl = inject(ORDER_API_URL);

  get(id: number): Observable<Order> {
    return this.http.get<Order>(this.urlOf(id));
  }

  getList(request: PageRequest): Observable<Page<Order>> {
    return this.http
      .get<Order[]>(this.baseUrl, { params: { _page: request.page, _limit: PAGE_SIZE } })
      .pipe(map((items) => ({ items, hasMore: items.length === PAGE_SIZE })));
  }

  create(draft: OrderDraft): Observable<Order> {
    return this.http.post<Order>(this.baseUrl, draft);
  }

  update(order: Order, changes: OrderDraft): Observable<Order> {
    const body = { ...order, ...changes };
    return this.http.put<Order>(this.urlOf(order.number), body);
  }

  delete(id: number): Observable<void> {
    return this.http.delete(this.urlOf(id), { responseType: 'text' }).pipe(map(() => undefined));
  }

  private urlOf(id: number): string {
    return `${this.baseUrl}/${encodeURIComponent(id)}`;
  }
}

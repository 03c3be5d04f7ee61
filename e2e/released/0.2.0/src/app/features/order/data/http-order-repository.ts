import { HttpClient } from '@angular/common/http';
import { Injectable, inject } from '@angular/core';
import { Page, PageRequest } from 'arch-lib';
import { apiMapping, definedParams } from 'arch-lib/http';
import { Observable, map } from 'rxjs';
import { ORDER_PAGE_SIZE, Order, OrderDraft, OrderQuery } from '../domain/order';
import { OrderRepository } from '../domain/order-repository';
import { ORDER_API_URL } from './order-api-url';

const orderMapping = apiMapping<Order>({ id: 'number' });

@Injectable({ providedIn: 'root' })
export class HttpOrderRepository implements OrderRepository {
  private readonly http = inject(HttpClient);
  private readonly baseUrl = inject(ORDER_API_URL);

  get(id: number): Observable<Order> {
    return this.http.get(this.urlOf(id)).pipe(orderMapping.one());
  }

  getList(request: PageRequest<OrderQuery>): Observable<Page<Order>> {
    const { search, sort, where, ids } = request.filter;
    // These are the parameters of json-server 0.17. Its 1.x and other servers have their own.
    const params = definedParams({
      q: search,
      _sort: sort?.key,
      _order: sort?.direction,
      customerId: where?.customerId,
      paid: where?.paid,
      state: where?.state,
      number: ids,
      _page: request.page,
      _limit: ORDER_PAGE_SIZE,
    });
    return this.http
      .get(this.baseUrl, { params, observe: 'response' })
      .pipe(orderMapping.page(request, { size: ORDER_PAGE_SIZE, totalHeader: 'X-Total-Count' }));
  }

  create(draft: OrderDraft): Observable<Order> {
    return this.http.post(this.baseUrl, draft).pipe(orderMapping.saved(draft));
  }

  update(order: Order, changes: OrderDraft): Observable<Order> {
    const body = { ...order, ...changes };
    return this.http.put(this.urlOf(order.number), body).pipe(orderMapping.saved(body));
  }

  delete(id: number): Observable<void> {
    return this.http.delete(this.urlOf(id), { responseType: 'text' }).pipe(map(() => undefined));
  }

  private urlOf(id: number): string {
    return `${this.baseUrl}/${encodeURIComponent(id)}`;
  }
}

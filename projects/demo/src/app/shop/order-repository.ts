import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import type { Observable } from 'rxjs';
import type { Delivery, DeliveryMethod, Order } from './order';

@Injectable({ providedIn: 'root' })
export class OrderRepository {
  private readonly http = inject(HttpClient);

  get(id: number): Observable<Order> {
    return this.http.get<Order>(`/api/orders/${id}`);
  }

  create(order: Omit<Order, 'id'>): Observable<Order> {
    return this.http.post<Order>('/api/orders', order);
  }

  quote(method: DeliveryMethod): Observable<Delivery> {
    return this.http.get<Delivery>(`/api/deliveries/${method}`);
  }
}

// orders.ts
import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { ReadUseCase, topic, WriteUseCase } from 'arch-lib/cache';

export interface Order {
  readonly id: number;
  readonly note: string;
}

export const ORDERS = topic<number>('orders');

@Injectable({ providedIn: 'root' })
export class ListOrders extends ReadUseCase<void, Order[]> {
  private readonly http = inject(HttpClient);
  protected override readonly freshFor = 10_000;

  protected reads() {
    return ORDERS;
  }

  protected execute() {
    return this.http.get<Order[]>('/api/orders');
  }
}

@Injectable({ providedIn: 'root' })
export class DeleteOrder extends WriteUseCase<number, void> {
  private readonly http = inject(HttpClient);

  protected changes(id: number) {
    return ORDERS.deleted(id);
  }

  protected execute(id: number) {
    return this.http.delete<void>(`/api/orders/${id}`);
  }
}

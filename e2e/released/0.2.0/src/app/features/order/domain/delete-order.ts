import { Injectable, inject } from '@angular/core';
import { Topics, WriteUseCase } from 'arch-lib/cache';
import { Observable } from 'rxjs';
import { OrderRepository } from './order-repository';
import { ORDER_TOPIC } from './order-topic';

@Injectable({ providedIn: 'root' })
export class DeleteOrder extends WriteUseCase<number, void> {
  private readonly repository = inject(OrderRepository);

  protected changes(id: number): Topics {
    return ORDER_TOPIC.deleted(id);
  }

  protected execute(id: number): Observable<void> {
    return this.repository.delete(id);
  }
}

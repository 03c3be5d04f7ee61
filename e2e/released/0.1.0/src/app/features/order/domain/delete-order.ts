import { Injectable, inject } from '@angular/core';
import { UseCase } from 'arch-lib';
import { Observable } from 'rxjs';
import { OrderRepository } from './order-repository';

@Injectable()
export class DeleteOrder extends UseCase<number, void> {
  private readonly repository = inject(OrderRepository);

  protected execute(id: number): Observable<void> {
    return this.repository.delete(id);
  }
}

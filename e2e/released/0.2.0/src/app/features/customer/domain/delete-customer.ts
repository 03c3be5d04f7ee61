import { Injectable, inject } from '@angular/core';
import { Topics, WriteUseCase } from 'arch-lib/cache';
import { Observable } from 'rxjs';
import { CustomerRepository } from './customer-repository';
import { CUSTOMER_TOPIC } from './customer-topic';

@Injectable({ providedIn: 'root' })
export class DeleteCustomer extends WriteUseCase<string, void> {
  private readonly repository = inject(CustomerRepository);

  protected changes(id: string): Topics {
    return CUSTOMER_TOPIC.deleted(id);
  }

  protected execute(id: string): Observable<void> {
    return this.repository.delete(id);
  }
}

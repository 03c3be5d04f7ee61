import { Injectable, inject } from '@angular/core';
import { UseCase } from 'arch-lib';
import { Observable } from 'rxjs';
import { CustomerRepository } from './customer-repository';

@Injectable()
export class DeleteCustomer extends UseCase<string, void> {
  private readonly repository = inject(CustomerRepository);

  protected execute(id: string): Observable<void> {
    return this.repository.delete(id);
  }
}

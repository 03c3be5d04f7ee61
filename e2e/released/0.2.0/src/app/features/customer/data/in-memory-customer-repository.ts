import { Injectable } from '@angular/core';
import { Failure } from 'arch-lib';
import { Observable, defer, of } from 'rxjs';
import { Customer, CustomerDraft } from '../domain/customer';
import { CustomerRepository } from '../domain/customer-repository';

/** Keeps customers for as long as the app is open. The specs use it as their fake. */
@Injectable({ providedIn: 'root' })
export class InMemoryCustomerRepository implements CustomerRepository {
  records: readonly Customer[] = [];

  private nextId = 1;

  get(id: string): Observable<Customer> {
    return defer(() => of(this.find(id)));
  }

  getList(): Observable<Customer[]> {
    return defer(() => of([...this.records]));
  }

  create(draft: CustomerDraft): Observable<Customer> {
    return defer(() => {
      const created: Customer = { ...draft, id: String(this.nextId++) };
      this.records = [...this.records, created];
      return of(created);
    });
  }

  update(customer: Customer, changes: CustomerDraft): Observable<Customer> {
    return defer(() => {
      const current = this.find(customer.id);
      const saved: Customer = { ...current, ...changes };
      this.records = this.records.map((candidate) => (candidate === current ? saved : candidate));
      return of(saved);
    });
  }

  delete(id: string): Observable<void> {
    return defer(() => {
      const current = this.find(id);
      this.records = this.records.filter((candidate) => candidate !== current);
      return of(undefined);
    });
  }

  private find(id: string): Customer {
    const customer = this.records.find((candidate) => candidate.id === id);
    if (!customer) {
      throw new Failure('notFound', 'This customer does not exist.');
    }
    return customer;
  }
}

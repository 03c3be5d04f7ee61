import { HttpClient } from '@angular/common/http';
import { Injectable, inject } from '@angular/core';
import { apiMapping } from 'arch-lib/http';
import { Observable, map } from 'rxjs';
import { Customer, CustomerDraft } from '../domain/customer';
import { CustomerRepository } from '../domain/customer-repository';
import { CUSTOMER_API_URL } from './customer-api-url';

const customerMapping = apiMapping<Customer>({ id: 'id' });

@Injectable({ providedIn: 'root' })
export class HttpCustomerRepository implements CustomerRepository {
  private readonly http = inject(HttpClient);
  private readonly baseUrl = inject(CUSTOMER_API_URL);

  get(id: string): Observable<Customer> {
    return this.http.get(this.urlOf(id)).pipe(customerMapping.one());
  }

  getList(): Observable<Customer[]> {
    return this.http.get(this.baseUrl).pipe(customerMapping.list());
  }

  create(draft: CustomerDraft): Observable<Customer> {
    return this.http.post(this.baseUrl, draft).pipe(customerMapping.saved(draft));
  }

  update(customer: Customer, changes: CustomerDraft): Observable<Customer> {
    const body = { ...customer, ...changes };
    return this.http.put(this.urlOf(customer.id), body).pipe(customerMapping.saved(body));
  }

  delete(id: string): Observable<void> {
    return this.http.delete(this.urlOf(id), { responseType: 'text' }).pipe(map(() => undefined));
  }

  private urlOf(id: string): string {
    return `${this.baseUrl}/${encodeURIComponent(id)}`;
  }
}

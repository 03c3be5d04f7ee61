import { HttpClient } from '@angular/common/http';
import { Injectable, inject } from '@angular/core';
import { Observable, map, repeat } from 'rxjs';
import { Customer, CustomerDraft } from '../domain/customer';
import { CustomerRepository } from '../domain/customer-repository';
import { CUSTOMER_API_URL } from './customer-api-url';

const POLL_INTERVAL_MS = 5000;

@Injectable({ providedIn: 'root' })
export class HttpCustomerRepository implements CustomerRepository {
  private readonly http = inject(HttpClient);
  private readonly baseUrl = inject(CUSTOMER_API_URL);

  get(id: string): Observable<Customer> {
    return this.http.get<Customer>(this.urlOf(id));
  }

  getList(): Observable<Customer[]> {
    return this.http.get<Customer[]>(this.baseUrl);
  }

  create(draft: CustomerDraft): Observable<Customer> {
    return this.http.post<Customer>(this.baseUrl, draft);
  }

  update(customer: Customer, changes: CustomerDraft): Observable<Customer> {
    const body = { ...customer, ...changes };
    return this.http.put<Customer>(this.urlOf(customer.id), body);
  }

  delete(id: string): Observable<void> {
    return this.http.delete(this.urlOf(id), { responseType: 'text' }).pipe(map(() => undefined));
  }

  watch(id: string): Observable<Customer> {
    return this.get(id).pipe(repeat({ delay: POLL_INTERVAL_MS }));
  }

  watchList(): Observable<Customer[]> {
    return this.getList().pipe(repeat({ delay: POLL_INTERVAL_MS }));
  }

  private urlOf(id: string): string {
    return `${this.baseUrl}/${encodeURIComponent(id)}`;
  }
}

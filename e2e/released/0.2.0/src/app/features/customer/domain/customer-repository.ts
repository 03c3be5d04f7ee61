import { Observable } from 'rxjs';
import { Customer, CustomerDraft } from './customer';

/** Where customers are kept. A call starts on subscribing, and stops on unsubscribing. */
export abstract class CustomerRepository {
  abstract get(id: string): Observable<Customer>;
  abstract getList(): Observable<Customer[]>;
  abstract create(draft: CustomerDraft): Observable<Customer>;
  abstract update(customer: Customer, changes: CustomerDraft): Observable<Customer>;
  abstract delete(id: string): Observable<void>;
}

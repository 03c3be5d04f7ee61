import { Observable } from 'rxjs';
import { Product, ProductDraft } from './product';

/** Where products are kept. A call starts on subscribing, and stops on unsubscribing. */
export abstract class ProductRepository {
  abstract get(id: string): Observable<Product>;
  abstract getList(): Observable<Product[]>;
  abstract create(draft: ProductDraft): Observable<Product>;
  abstract update(product: Product, changes: ProductDraft): Observable<Product>;
  abstract delete(id: string): Observable<void>;
}

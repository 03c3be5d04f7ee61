import { Injectable, inject } from '@angular/core';
import { apiClient, apiMapping } from 'arch-lib/http';
import { Observable, map } from 'rxjs';
import { Product, ProductDraft } from '../domain/product';
import { ProductRepository } from '../domain/product-repository';
import { PRODUCT_API_URL } from './product-api-url';

const productMapping = apiMapping<Product>({ id: 'id' });

@Injectable({ providedIn: 'root' })
export class HttpProductRepository implements ProductRepository {
  private readonly http = apiClient();
  private readonly baseUrl = inject(PRODUCT_API_URL);

  get(id: number): Observable<Product> {
    return this.http.get(this.urlOf(id)).pipe(productMapping.one());
  }

  getList(): Observable<Product[]> {
    return this.http.get(this.baseUrl).pipe(productMapping.list());
  }

  create(draft: ProductDraft): Observable<Product> {
    return this.http.post(this.baseUrl, draft).pipe(productMapping.saved(draft));
  }

  update(product: Product, changes: ProductDraft): Observable<Product> {
    const body = { ...product, ...changes };
    return this.http.put(this.urlOf(product.id), body).pipe(productMapping.saved(body));
  }

  delete(id: number): Observable<void> {
    return this.http.delete(this.urlOf(id), { responseType: 'text' }).pipe(map(() => undefined));
  }

  private urlOf(id: number): string {
    return `${this.baseUrl}/${encodeURIComponent(id)}`;
  }
}

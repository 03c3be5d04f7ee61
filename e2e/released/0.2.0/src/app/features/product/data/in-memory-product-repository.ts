import { Injectable } from '@angular/core';
import { Failure } from 'arch-lib';
import { Observable, defer, of } from 'rxjs';
import { Product, ProductDraft } from '../domain/product';
import { ProductRepository } from '../domain/product-repository';

/** Keeps products for as long as the app is open. The specs use it as their fake. */
@Injectable({ providedIn: 'root' })
export class InMemoryProductRepository implements ProductRepository {
  records: readonly Product[] = [];

  private nextId = 1;

  get(id: string): Observable<Product> {
    return defer(() => of(this.find(id)));
  }

  getList(): Observable<Product[]> {
    return defer(() => of([...this.records]));
  }

  create(draft: ProductDraft): Observable<Product> {
    return defer(() => {
      const created: Product = { ...draft, id: String(this.nextId++) };
      this.records = [...this.records, created];
      return of(created);
    });
  }

  update(product: Product, changes: ProductDraft): Observable<Product> {
    return defer(() => {
      const current = this.find(product.id);
      const saved: Product = { ...current, ...changes };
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

  private find(id: string): Product {
    const product = this.records.find((candidate) => candidate.id === id);
    if (!product) {
      throw new Failure('notFound', 'This product does not exist.');
    }
    return product;
  }
}

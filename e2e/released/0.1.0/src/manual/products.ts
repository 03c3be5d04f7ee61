// products.ts
import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { Failure, UseCase } from 'arch-lib';

export interface Product {
  readonly id: string;
  readonly name: string;
}

@Injectable()
export class GetProduct extends UseCase<string, Product> {
  private readonly http = inject(HttpClient);

  protected execute(id: string) {
    return this.http.get<Product>(`/api/products/${encodeURIComponent(id)}`);
  }
}

@Injectable()
export class SaveProduct extends UseCase<Product, Product> {
  private readonly http = inject(HttpClient);

  protected override precondition({ name }: Product) {
    return name.trim() !== '' || new Failure('validation', 'A product needs a name.');
  }

  protected execute(product: Product) {
    return this.http.put<Product>(`/api/products/${encodeURIComponent(product.id)}`, product);
  }
}

@Injectable()
export class SearchProducts extends UseCase<string, Product[]> {
  private readonly http = inject(HttpClient);

  protected execute(text: string) {
    return this.http.get<Product[]>('/api/products', { params: { q: text } });
  }
}

import { HttpClient } from '@angular/common/http';
import { Component, inject, signal } from '@angular/core';
import { type Page, pager, type PageRequest } from 'arch-lib';
import { ArchPagedList } from 'arch-lib/ui';
import type { Product } from './products';

@Component({
  selector: 'app-catalogue',
  imports: [ArchPagedList],
  template: `
    <arch-paged-list [pager]="products">
      @for (product of products.items(); track product.id) {
        <p>{{ product.name }}</p>
      }
    </arch-paged-list>
  `,
})
export class Catalogue {
  private readonly http = inject(HttpClient);
  protected readonly search = signal('');
  protected readonly products = pager(
    ({ page, filter }: PageRequest<string>) =>
      this.http.get<Page<Product>>('/api/products', { params: { page, q: filter } }),
    { key: ({ id }) => id, filter: this.search },
  );
}

import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import type { Page } from 'arch-lib';
import { map, type Observable } from 'rxjs';
import type { Product, ProductFilter } from './product';

const URL = '/api/products';
const PAGE_SIZE = 12;

@Injectable({ providedIn: 'root' })
export class ProductRepository {
  private readonly http = inject(HttpClient);

  get(id: number): Observable<Product> {
    return this.http.get<Product>(`${URL}/${id}`);
  }

  getAll(): Observable<Product[]> {
    return this.http.get<Product[]>(URL);
  }

  search({ text, shape }: ProductFilter, page: number): Observable<Page<Product>> {
    const params = {
      _page: page,
      _limit: PAGE_SIZE,
      ...(text && { name_like: everyWordOf(text) }),
      ...(shape && { shape }),
    };
    return this.http.get<Product[]>(URL, { params, observe: 'response' }).pipe(
      map(({ body, headers }) => {
        const total = Number(headers.get('X-Total-Count'));
        return { items: body ?? [], total, hasMore: page * PAGE_SIZE < total };
      }),
    );
  }

  setFavourite(id: number, favourite: boolean): Observable<Product> {
    return this.http.patch<Product>(`${URL}/${id}`, { favourite });
  }
}

/** json-server reads `_like` as a regular expression, so what the user typed is escaped. */
function everyWordOf(text: string): string {
  const words = text.split(/\s+/).map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return `^${words.map((word) => `(?=.*${word})`).join('')}`;
}

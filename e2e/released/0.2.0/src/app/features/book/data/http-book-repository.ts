import { HttpClient } from '@angular/common/http';
import { Injectable, inject } from '@angular/core';
import { Page, PageRequest } from 'arch-lib';
import { apiMapping, patchBody } from 'arch-lib/http';
import { Observable, map } from 'rxjs';
import { BOOK_PAGE_SIZE, Book, BookChanges, BookDraft, BookQuery } from '../domain/book';
import { BookRepository } from '../domain/book-repository';
import { BOOK_API_URL } from './book-api-url';

const bookMapping = apiMapping<Book>({ id: 'id' });

@Injectable({ providedIn: 'root' })
export class HttpBookRepository implements BookRepository {
  private readonly http = inject(HttpClient);
  private readonly baseUrl = inject(BOOK_API_URL);

  get(id: number): Observable<Book> {
    return this.http.get(this.urlOf(id)).pipe(bookMapping.one({ at: 'data' }));
  }

  getList(request: PageRequest<BookQuery>): Observable<Page<Book>> {
    const params = { offset: (request.page - 1) * BOOK_PAGE_SIZE, limit: BOOK_PAGE_SIZE };
    return this.http
      .get(`${this.baseUrl}/books`, { params, observe: 'response' })
      .pipe(bookMapping.page(request, { at: 'results', size: BOOK_PAGE_SIZE, total: 'total' }));
  }

  create(draft: BookDraft): Observable<void> {
    return this.http
      .post(`${this.baseUrl}/books`, draft, { responseType: 'text' })
      .pipe(map(() => undefined));
  }

  update(book: Book, changes: BookChanges): Observable<void> {
    const body = patchBody(book, changes, { always: ['title', 'publisher'] });
    return this.http
      .patch(this.urlOf(book.id), body, { responseType: 'text' })
      .pipe(map(() => undefined));
  }

  delete(id: number): Observable<void> {
    return this.http.delete(this.urlOf(id), { responseType: 'text' }).pipe(map(() => undefined));
  }

  private urlOf(id: number): string {
    return `${this.baseUrl}/books/${encodeURIComponent(id)}`;
  }
}

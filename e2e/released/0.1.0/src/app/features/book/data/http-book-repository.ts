import { HttpClient } from '@angular/common/http';
import { Injectable, inject } from '@angular/core';
import { Page, PageRequest } from 'arch-lib';
import { Observable, map } from 'rxjs';
import { Book, BookChanges, BookDraft } from '../domain/book';
import { BookRepository } from '../domain/book-repository';
import { BOOK_API_URL } from './book-api-url';

const PAGE_SIZE = 10;

@Injectable({ providedIn: 'root' })
export class HttpBookRepository implements BookRepository {
  private readonly http = inject(HttpClient);
  private readonly baseUrl = inject(BOOK_API_URL);

  get(id: number): Observable<Book> {
    return this.http.get<{ data: Book }>(this.urlOf(id)).pipe(map((reply) => reply.data));
  }

  getList(request: PageRequest): Observable<Page<Book>> {
    return this.http
      .get<{ results?: Book[]; total?: number }>(`${this.baseUrl}/books`, {
        params: { offset: (request.page - 1) * PAGE_SIZE, limit: PAGE_SIZE },
      })
      .pipe(
        map((reply) => {
          const items = reply.results ?? [];
          return { items, hasMore: request.page * PAGE_SIZE < (reply.total ?? 0) };
        }),
      );
  }

  create(draft: BookDraft): Observable<void> {
    return this.http
      .post(`${this.baseUrl}/books`, draft, { responseType: 'text' })
      .pipe(map(() => undefined));
  }

  update(book: Book, changes: BookChanges): Observable<void> {
    // What the API does not accept is set to undefined, which JSON leaves out.
    const body = { ...book, ...changes, id: undefined, isbn: undefined, added: undefined };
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

import { Injectable } from '@angular/core';
import { Failure, Page, PageRequest } from 'arch-lib';
import { Observable, defer, of } from 'rxjs';
import { Book, BookChanges, BookDraft } from '../domain/book';
import { BookRepository } from '../domain/book-repository';

const PAGE_SIZE = 10;

/** Keeps books for as long as the app is open. The specs use it as their fake. */
@Injectable({ providedIn: 'root' })
export class InMemoryBookRepository implements BookRepository {
  records: readonly Book[] = [];

  private nextId = 1;

  get(id: number): Observable<Book> {
    return defer(() => of(this.find(id)));
  }

  getList(request: PageRequest): Observable<Page<Book>> {
    return defer(() => {
      const end = request.page * PAGE_SIZE;
      return of({
        items: this.records.slice(end - PAGE_SIZE, end),
        hasMore: end < this.records.length,
      });
    });
  }

  create(draft: BookDraft): Observable<void> {
    return defer(() => {
      const created: Book = { ...draft, id: this.nextId++, added: new Date().toISOString() };
      this.records = [...this.records, created];
      return of(undefined);
    });
  }

  update(book: Book, changes: BookChanges): Observable<void> {
    return defer(() => {
      const current = this.find(book.id);
      const saved: Book = { ...current, ...changes };
      this.records = this.records.map((candidate) => (candidate === current ? saved : candidate));
      return of(undefined);
    });
  }

  delete(id: number): Observable<void> {
    return defer(() => {
      const current = this.find(id);
      this.records = this.records.filter((candidate) => candidate !== current);
      return of(undefined);
    });
  }

  private find(id: number): Book {
    const book = this.records.find((candidate) => candidate.id === id);
    if (!book) {
      throw new Failure('notFound', 'This book does not exist.');
    }
    return book;
  }
}

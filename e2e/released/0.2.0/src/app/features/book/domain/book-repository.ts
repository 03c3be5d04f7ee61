import { Page, PageRequest } from 'arch-lib';
import { Observable } from 'rxjs';
import { Book, BookChanges, BookDraft, BookQuery } from './book';

/** Where books are kept. A call starts on subscribing, and stops on unsubscribing. */
export abstract class BookRepository {
  abstract get(id: number): Observable<Book>;
  abstract getList(request: PageRequest<BookQuery>): Observable<Page<Book>>;
  abstract create(draft: BookDraft): Observable<void>;
  abstract update(book: Book, changes: BookChanges): Observable<void>;
  abstract delete(id: number): Observable<void>;
}

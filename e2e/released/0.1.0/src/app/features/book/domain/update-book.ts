import { Injectable, inject } from '@angular/core';
import { UseCase } from 'arch-lib';
import { Observable } from 'rxjs';
import { Book, BookChanges } from './book';
import { BookRepository } from './book-repository';

export interface BookUpdate {
  readonly book: Book;
  readonly changes: BookChanges;
}

@Injectable()
export class UpdateBook extends UseCase<BookUpdate, void> {
  private readonly repository = inject(BookRepository);

  protected execute({ book, changes }: BookUpdate): Observable<void> {
    return this.repository.update(book, changes);
  }
}

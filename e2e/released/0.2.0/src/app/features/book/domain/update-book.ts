import { Injectable, inject } from '@angular/core';
import { Topics, WriteUseCase } from 'arch-lib/cache';
import { Observable, switchMap } from 'rxjs';
import { Book, BookChanges } from './book';
import { BookRepository } from './book-repository';
import { BOOK_TOPIC } from './book-topic';

export interface BookUpdate {
  readonly id: number;
  /** Is given the latest book, so that a save puts back no value that has changed meanwhile. */
  readonly edit: (book: Book) => BookChanges;
}

@Injectable({ providedIn: 'root' })
export class UpdateBook extends WriteUseCase<BookUpdate, void> {
  private readonly repository = inject(BookRepository);

  protected changes({ id }: BookUpdate): Topics {
    return BOOK_TOPIC.one(id);
  }

  protected execute({ id, edit }: BookUpdate): Observable<void> {
    return this.repository
      .get(id)
      .pipe(switchMap((book) => this.repository.update(book, edit(book))));
  }
}

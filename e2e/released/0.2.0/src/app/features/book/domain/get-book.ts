import { Injectable, inject } from '@angular/core';
import { ReadUseCase, Topics } from 'arch-lib/cache';
import { Observable } from 'rxjs';
import { Book } from './book';
import { BookRepository } from './book-repository';
import { BOOK_TOPIC } from './book-topic';

@Injectable({ providedIn: 'root' })
export class GetBook extends ReadUseCase<number, Book> {
  private readonly repository = inject(BookRepository);

  protected reads(id: number): Topics {
    return BOOK_TOPIC.one(id);
  }

  protected execute(id: number): Observable<Book> {
    return this.repository.get(id);
  }
}

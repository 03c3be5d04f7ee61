import { Injectable, inject } from '@angular/core';
import { Page, PageRequest } from 'arch-lib';
import { ReadUseCase, Topics } from 'arch-lib/cache';
import { Observable } from 'rxjs';
import { Book, BookQuery } from './book';
import { BookRepository } from './book-repository';
import { BOOK_TOPIC } from './book-topic';

@Injectable({ providedIn: 'root' })
export class GetBookList extends ReadUseCase<PageRequest<BookQuery>, Page<Book>> {
  private readonly repository = inject(BookRepository);

  protected reads(): Topics {
    return BOOK_TOPIC;
  }

  protected execute(request: PageRequest<BookQuery>): Observable<Page<Book>> {
    return this.repository.getList(request);
  }
}

import { Injectable, inject } from '@angular/core';
import { Page, PageRequest, UseCase } from 'arch-lib';
import { Observable } from 'rxjs';
import { Book } from './book';
import { BookRepository } from './book-repository';

@Injectable()
export class GetBookList extends UseCase<PageRequest, Page<Book>> {
  private readonly repository = inject(BookRepository);

  protected execute(request: PageRequest): Observable<Page<Book>> {
    return this.repository.getList(request);
  }
}

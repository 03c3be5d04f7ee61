import { Injectable, inject } from '@angular/core';
import { UseCase } from 'arch-lib';
import { Observable } from 'rxjs';
import { Book } from './book';
import { BookRepository } from './book-repository';

@Injectable()
export class GetBook extends UseCase<number, Book> {
  private readonly repository = inject(BookRepository);

  protected execute(id: number): Observable<Book> {
    return this.repository.get(id);
  }
}

import { Injectable, inject } from '@angular/core';
import { ViewModel, pager } from 'arch-lib';
import { GetBookList } from '../../domain/get-book-list';

@Injectable()
export class BookListViewModel extends ViewModel {
  readonly books = pager(inject(GetBookList), { key: (book) => book.id });
}

import { Injectable, inject } from '@angular/core';
import { ViewModel } from 'arch-lib';
import { listState, serverPages } from 'arch-lib/list';
import { BOOK_PAGE_SIZE } from '../../domain/book';
import { GetBookList } from '../../domain/get-book-list';

@Injectable()
export class BookListViewModel extends ViewModel {
  readonly list = listState();
  readonly books = serverPages(inject(GetBookList), this.list, {
    pageSize: BOOK_PAGE_SIZE,
  });
}

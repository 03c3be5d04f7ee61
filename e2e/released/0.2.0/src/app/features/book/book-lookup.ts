import { inject } from '@angular/core';
import { Lookup, lookup } from 'arch-lib/list';
import { bookPath } from './book-path';
import { BOOK_PAGE_SIZE } from './domain/book';
import { GetBook } from './domain/get-book';
import { GetBookList } from './domain/get-book-list';

/** Names books by their ids, for the pickers and links of any page. */
export function bookLookup(): Lookup<number> {
  return lookup({
    pages: inject(GetBookList),
    pageSize: BOOK_PAGE_SIZE,
    one: inject(GetBook),
    id: (book) => book.id,
    name: (book) => book.title,
    link: (id) => bookPath.link({ bookId: id }),
  });
}

import { Routes } from '@angular/router';
import { provideViewModel } from 'arch-lib';
import { scopedRoute } from 'arch-lib/router';
import { HttpBookRepository } from './data/http-book-repository';
import { BookRepository } from './domain/book-repository';
import { CreateBook } from './domain/create-book';
import { DeleteBook } from './domain/delete-book';
import { GetBook } from './domain/get-book';
import { GetBookList } from './domain/get-book-list';
import { UpdateBook } from './domain/update-book';
import { BookDetailPage } from './presentation/detail/book-detail-page';
import { BookDetailViewModel } from './presentation/detail/book-detail-view-model';
import { BookFormPage } from './presentation/form/book-form-page';
import { BookFormViewModel } from './presentation/form/book-form-view-model';
import { BookListPage } from './presentation/list/book-list-page';
import { BookListViewModel } from './presentation/list/book-list-view-model';

const formProviders = [provideViewModel(BookFormViewModel), GetBook, CreateBook, UpdateBook];

export default [
  {
    path: '',
    // The one place where the repository is chosen.
    providers: [{ provide: BookRepository, useExisting: HttpBookRepository }],
    children: [
      scopedRoute({
        path: '',
        title: 'Books',
        providers: [provideViewModel(BookListViewModel), GetBookList],
        component: BookListPage,
      }),
      scopedRoute({
        path: 'new',
        title: 'New book',
        providers: formProviders,
        component: BookFormPage,
      }),
      scopedRoute({
        path: ':bookId',
        title: 'Book',
        recreateOn: ['bookId'],
        providers: [provideViewModel(BookDetailViewModel), GetBook, DeleteBook],
        component: BookDetailPage,
      }),
      scopedRoute({
        path: ':bookId/edit',
        title: 'Edit book',
        recreateOn: ['bookId'],
        providers: formProviders,
        component: BookFormPage,
      }),
    ],
  },
] satisfies Routes;

import { Routes } from '@angular/router';
import { provideViewModel } from 'arch-lib';
import { scopedRoute } from 'arch-lib/router';
import { BookDetailPage } from './presentation/detail/book-detail-page';
import { BookDetailViewModel } from './presentation/detail/book-detail-view-model';
import { BookFormPage } from './presentation/form/book-form-page';
import { BookFormViewModel } from './presentation/form/book-form-view-model';
import { BookListPage } from './presentation/list/book-list-page';
import { BookListViewModel } from './presentation/list/book-list-view-model';

export default [
  {
    path: '',
    // For what only these pages share.
    providers: [],
    children: [
      scopedRoute({
        path: '',
        title: 'Books',
        providers: [provideViewModel(BookListViewModel)],
        component: BookListPage,
      }),
      scopedRoute({
        path: 'new',
        title: 'New book',
        providers: [provideViewModel(BookFormViewModel)],
        component: BookFormPage,
      }),
      scopedRoute({
        path: ':bookId',
        title: 'Book',
        recreateOn: ['bookId'],
        providers: [provideViewModel(BookDetailViewModel)],
        component: BookDetailPage,
      }),
      scopedRoute({
        path: ':bookId/edit',
        title: 'Edit book',
        recreateOn: ['bookId'],
        providers: [provideViewModel(BookFormViewModel)],
        component: BookFormPage,
      }),
    ],
  },
] satisfies Routes;

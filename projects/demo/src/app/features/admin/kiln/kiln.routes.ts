import { Routes } from '@angular/router';
import { provideViewModel } from 'arch-lib';
import { scopedRoute } from 'arch-lib/router';
import { KilnDetailPage } from './presentation/detail/kiln-detail-page';
import { KilnDetailViewModel } from './presentation/detail/kiln-detail-view-model';
import { KilnFormPage } from './presentation/form/kiln-form-page';
import { KilnFormViewModel } from './presentation/form/kiln-form-view-model';
import { KilnListPage } from './presentation/list/kiln-list-page';
import { KilnListViewModel } from './presentation/list/kiln-list-view-model';

export default [
  {
    path: '',
    children: [
      scopedRoute({
        path: '',
        title: 'Kilns',
        providers: [provideViewModel(KilnListViewModel)],
        component: KilnListPage,
      }),
      scopedRoute({
        path: 'new',
        title: 'New kiln',
        providers: [provideViewModel(KilnFormViewModel)],
        component: KilnFormPage,
      }),
      scopedRoute({
        path: ':kilnId',
        title: 'Kiln',
        recreateOn: ['kilnId'],
        providers: [provideViewModel(KilnDetailViewModel)],
        component: KilnDetailPage,
      }),
      scopedRoute({
        path: ':kilnId/edit',
        title: 'Edit kiln',
        recreateOn: ['kilnId'],
        providers: [provideViewModel(KilnFormViewModel)],
        component: KilnFormPage,
      }),
    ],
  },
] satisfies Routes;

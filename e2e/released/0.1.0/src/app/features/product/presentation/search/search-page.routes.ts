import { Routes } from '@angular/router';
import { provideViewModel } from 'arch-lib';
import { scopedRoute } from 'arch-lib/router';
import { SearchPage } from './search-page';
import { SearchViewModel } from './search-view-model';

export default [
  scopedRoute({
    path: '',
    title: 'Search',
    keepAlive: true,
    providers: [provideViewModel(SearchViewModel)],
    component: SearchPage,
  }),
] satisfies Routes;

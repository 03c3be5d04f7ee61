import type { Routes } from '@angular/router';
import { provideViewModel } from 'arch-lib';
import { scopedRoute } from 'arch-lib/router';
import { CataloguePage } from './catalogue-page';
import { CatalogueViewModel } from './catalogue-view-model';
import { SearchProducts } from './search-products';

export default [
  scopedRoute({
    path: '',
    title: 'Catalogue',
    keepAlive: true,
    providers: [provideViewModel(CatalogueViewModel), SearchProducts],
    component: CataloguePage,
  }),
] satisfies Routes;

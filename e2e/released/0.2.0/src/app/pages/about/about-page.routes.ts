import { Routes } from '@angular/router';
import { provideViewModel } from 'arch-lib';
import { scopedRoute } from 'arch-lib/router';
import { AboutPage } from './about-page';
import { AboutViewModel } from './about-view-model';

export default [
  scopedRoute({
    path: '',
    title: 'About',
    providers: [provideViewModel(AboutViewModel)],
    component: AboutPage,
  }),
] satisfies Routes;

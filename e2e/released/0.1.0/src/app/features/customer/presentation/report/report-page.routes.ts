import { Routes } from '@angular/router';
import { provideViewModel } from 'arch-lib';
import { scopedRoute } from 'arch-lib/router';
import { ReportPage } from './report-page';
import { ReportViewModel } from './report-view-model';

export default [
  scopedRoute({
    path: '',
    title: 'Report',
    providers: [provideViewModel(ReportViewModel)],
    component: ReportPage,
  }),
] satisfies Routes;

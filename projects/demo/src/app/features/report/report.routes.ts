import type { Routes } from '@angular/router';
import { provideViewModel } from 'arch-lib';
import { scopedRoute } from 'arch-lib/router';
import { ForecastStock } from './forecast-stock';
import { ReportPage } from './report-page';
import { ReportViewModel } from './report-view-model';

export default [
  scopedRoute({
    path: '',
    title: 'Stock forecast',
    providers: [provideViewModel(ReportViewModel), ForecastStock],
    component: ReportPage,
  }),
] satisfies Routes;

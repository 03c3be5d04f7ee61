import { Routes } from '@angular/router';
import { provideViewModel } from 'arch-lib';
import { scopedRoute } from 'arch-lib/router';
import { ReceiptPage } from './receipt-page';
import { ReceiptViewModel } from './receipt-view-model';

export default [
  scopedRoute({
    path: '',
    title: 'Receipt',
    providers: [provideViewModel(ReceiptViewModel)],
    component: ReceiptPage,
  }),
] satisfies Routes;

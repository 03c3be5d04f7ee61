import { Injectable } from '@angular/core';
import { ViewModel } from 'arch-lib';
import { receiptPath } from './receipt-path';

@Injectable()
export class ReceiptViewModel extends ViewModel {
  private readonly route = receiptPath.signals();

  readonly title = 'Receipt';
  readonly params = this.route.params;
  readonly query = this.route.query;
}

import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ReceiptViewModel } from './receipt-view-model';

@Component({
  selector: 'app-receipt-page',
  templateUrl: './receipt-page.html',
  styleUrl: './receipt-page.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReceiptPage {
  protected readonly vm = inject(ReceiptViewModel);
}

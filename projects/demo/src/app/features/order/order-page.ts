import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ArchAsync } from 'arch-lib';
import { OrderDetails } from '../../ui/order-details';
import { OrderSummary } from '../../ui/order-summary';
import { PageFailure } from '../../ui/page-failure';
import { OrderViewModel } from './order-view-model';

@Component({
  selector: 'app-order-page',
  imports: [ArchAsync, OrderDetails, OrderSummary, PageFailure, RouterLink],
  template: `
    <ng-container *archAsync="vm.order; let order; failure: failed">
      <h1>Thank you</h1>
      <p class="lead">Order {{ order.id }} is placed. This is a demo, so nothing will be sent.</p>
      <div class="split">
        <div>
          <app-order-details [address]="order.address" [delivery]="order.delivery" />
          <div class="button-row"><a class="btn" routerLink="/">Go to the catalogue</a></div>
        </div>
        <app-order-summary [lines]="order.lines" [delivery]="order.delivery" />
      </div>
    </ng-container>

    <ng-template #failed let-failure>
      <app-page-failure subject="order" [failure]="failure" (retry)="vm.order.reload()" />
    </ng-template>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OrderPage {
  protected readonly vm = inject(OrderViewModel);
}

import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { Router, RouterLink, RouterLinkActive } from '@angular/router';
import { orderPath } from '../../paths';
import { Icon } from '../../ui/icon';
import { OrderSummary } from '../../ui/order-summary';
import { CheckoutViewModel } from './checkout-view-model';

/** What every step has around it: the list of steps and the summary. */
@Component({
  selector: 'app-checkout-frame',
  imports: [Icon, OrderSummary, RouterLink, RouterLinkActive],
  templateUrl: './checkout-frame.html',
  styleUrl: './checkout-frame.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(window:beforeunload)': 'warnBeforeUnload($event)' },
})
export class CheckoutFrame {
  readonly heading = input.required<string>();

  protected readonly vm = inject(CheckoutViewModel);
  protected readonly steps = ['Basket', 'Address', 'Delivery', 'Review'];

  constructor() {
    const router = inject(Router);
    this.vm.events
      .ofType('placed')
      .listen(({ orderId }) => orderPath.navigate(router, { id: orderId }, { replaceUrl: true }));
  }

  /** A reload or a closed tab is no navigation, so `canLeave` is not asked. */
  protected warnBeforeUnload(event: BeforeUnloadEvent): void {
    if (this.vm.hasUnsavedInput()) event.preventDefault();
  }
}

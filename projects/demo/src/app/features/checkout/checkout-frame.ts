import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { Router, RouterLink, RouterLinkActive } from '@angular/router';
import { Lifecycle } from 'arch-lib';
import { orderPath } from '../../paths';
import { Icon } from '../../ui/icon';
import { OrderSummary } from '../../ui/order-summary';
import { CheckoutViewModel } from './checkout-view-model';

/** What every step has around it: the list of steps, the summary and the guard on leaving. */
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

    // Only a way out of the checkout loses input. Another step shares it.
    const isAnotherStep = (): boolean =>
      String(router.currentNavigation()?.finalUrl).startsWith('/checkout/');
    inject(Lifecycle).observe({ canLeave: () => isAnotherStep() || this.vm.canLeave() });
  }

  protected warnBeforeUnload(event: BeforeUnloadEvent): void {
    if (this.vm.hasUnsavedInput()) event.preventDefault();
  }
}

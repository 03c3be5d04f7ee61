import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { OrderDetails } from '../../../ui/order-details';
import { CheckoutFrame } from '../checkout-frame';
import { CheckoutViewModel } from '../checkout-view-model';

/** It can show any state, because a link or time travel can bring any state here. */
@Component({
  selector: 'app-review-page',
  imports: [CheckoutFrame, OrderDetails, RouterLink],
  template: `
    @let state = vm.state();
    <app-checkout-frame heading="Is everything right?">
      @if (vm.missingFields().length) {
        <p class="panel">The address is not complete. <a routerLink="../address">Enter it</a></p>
      } @else if (state.delivery; as delivery) {
        <app-order-details [address]="state.address" [delivery]="delivery" />
        @if (state.orderProblem) {
          <p class="alert" role="alert">The order was not placed. {{ state.orderProblem }}</p>
        }
        <div class="button-row">
          <button
            type="button"
            class="btn solid"
            [attr.aria-disabled]="state.status !== 'editing'"
            (click)="vm.dispatch({ type: 'orderSubmitted', lines: vm.basket.lines() })"
          >
            {{ state.status === 'editing' ? 'Place order' : 'Placing the order…' }}
          </button>
        </div>
      } @else if (state.method && !state.quoteProblem) {
        <p class="panel" role="status">Asking for the price of delivery…</p>
      } @else {
        <p class="panel">The delivery is not settled. <a routerLink="../delivery">Choose it</a></p>
      }
    </app-checkout-frame>
  `,
  styles: `
    .panel {
      margin: 0;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReviewPage {
  protected readonly vm = inject(CheckoutViewModel);
}

import { CurrencyPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ArrivalPipe } from '../../../ui/arrival-pipe';
import { CheckoutFrame } from '../checkout-frame';
import { CheckoutViewModel } from '../checkout-view-model';

@Component({
  selector: 'app-delivery-page',
  imports: [ArrivalPipe, CheckoutFrame, CurrencyPipe, RouterLink],
  template: `
    @let state = vm.state();
    <app-checkout-frame heading="How should it travel?">
      <div class="options" role="radiogroup" aria-label="Delivery method">
        @for (option of options; track option.method) {
          <label class="choice">
            <input
              type="radio"
              name="method"
              [checked]="state.method === option.method"
              (change)="vm.dispatch({ type: 'methodChosen', method: option.method })"
            />
            <span>
              <strong>{{ option.title }}</strong> <small>{{ option.detail }}</small>
            </span>
          </label>
        }
      </div>

      <div role="status">
        @if (!state.method) {
          <p class="muted">Choose one to see its price and date.</p>
        } @else if (state.delivery; as delivery) {
          <p>{{ delivery | arrival }}, for {{ delivery.price | currency }}.</p>
        } @else if (state.quoteProblem) {
          <p class="alert">No price was given. {{ state.quoteProblem }}</p>
        } @else {
          <p class="muted">Asking for the price…</p>
        }
      </div>

      <div class="button-row">
        @if (state.method && state.quoteProblem) {
          <button
            type="button"
            class="btn solid"
            (click)="vm.dispatch({ type: 'methodChosen', method: state.method })"
          >
            Retry
          </button>
        } @else if (state.method) {
          <a class="btn solid" routerLink="../review">Continue</a>
        }
      </div>
    </app-checkout-frame>
  `,
  styles: `
    .choice {
      flex-basis: 100%;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DeliveryPage {
  protected readonly vm = inject(CheckoutViewModel);
  protected readonly options = [
    { method: 'economy', title: 'Economy', detail: 'With the next van that goes your way' },
    { method: 'standard', title: 'Standard', detail: 'By post, in a padded box' },
    { method: 'express', title: 'Express', detail: 'By courier, straight from the workshop' },
  ] as const;
}

import { computed, inject, Injectable, Injector } from '@angular/core';
import { pauseWhileOpen, ViewModel } from 'arch-lib';
import { reducer } from 'arch-lib/reducer';
import type { Observable } from 'rxjs';
import { Basket } from '../../shop/basket';
import { Confirmation } from '../../ui/confirmation';
import { checkoutReducer } from './checkout-reducer';
import { hasUnsavedInput, missingFields } from './checkout-state';

@Injectable()
export class CheckoutViewModel extends ViewModel {
  private readonly confirmation = inject(Confirmation);
  private readonly injector = inject(Injector);
  private readonly checkout = reducer(checkoutReducer);

  readonly basket = inject(Basket);
  readonly state = this.checkout.state;
  readonly events = this.checkout.events;
  readonly dispatch = this.checkout.dispatch;
  readonly missingFields = computed(() => missingFields(this.state().address));
  readonly hasUnsavedInput = computed(() => hasUnsavedInput(this.state()));

  /** Asked only on the way out of the checkout, since another step holds the same scope. */
  override canLeave(): boolean | Observable<boolean> {
    if (!this.hasUnsavedInput()) return true;
    const answer = this.confirmation.ask({
      title: 'Leave the checkout?',
      detail: 'Your basket stays as it is. The address and the delivery choice are discarded.',
      yes: 'Leave',
      no: 'Stay',
    });
    pauseWhileOpen({ closed: answer }, { injector: this.injector });
    return answer;
  }
}

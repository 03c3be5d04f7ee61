import type { Type } from '@angular/core';
import type { Route, Routes } from '@angular/router';
import { defineScope, provideScope, provideViewModel } from 'arch-lib';
import { scopedRoute } from 'arch-lib/router';
import { CheckoutViewModel } from './checkout-view-model';
import { AddressPage } from './steps/address-page';
import { BasketPage } from './steps/basket-page';
import { DeliveryPage } from './steps/delivery-page';
import { ReviewPage } from './steps/review-page';

/** Made with the first step that is opened, and disposed when the last is left. */
const checkoutScope = defineScope({
  name: 'checkout (shared)',
  providers: [provideViewModel(CheckoutViewModel)],
});

function step(path: string, title: string, component: Type<unknown>): Route {
  return scopedRoute({ path, title, component, providers: [provideScope(checkoutScope)] });
}

export default [
  { path: '', pathMatch: 'full', redirectTo: 'basket' },
  step('basket', 'Basket', BasketPage),
  step('address', 'Address', AddressPage),
  step('delivery', 'Delivery', DeliveryPage),
  step('review', 'Review', ReviewPage),
] satisfies Routes;

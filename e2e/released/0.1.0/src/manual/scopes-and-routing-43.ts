import { Component } from '@angular/core';
import { defineScope, provideScope, provideViewModel } from 'arch-lib';
import { scopedRoute } from 'arch-lib/router';
import { CartViewModel } from './cart-view-model';
import { GetProduct } from './products';

const cartScope = defineScope({ name: 'cart', providers: [provideViewModel(CartViewModel)] });
const checkoutScope = defineScope({
  name: 'checkout',
  providers: [GetProduct],
  dependencies: [cartScope],
});

@Component({ selector: 'app-step', template: '' })
class Step {}

export default ['address', 'payment'].map((path) =>
  scopedRoute({ path, providers: [provideScope(checkoutScope)], component: Step }),
);

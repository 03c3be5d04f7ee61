import { inject } from '@angular/core';
import { withGlobalLoading } from 'arch-lib';
import type { Next, ReducerDefinition } from 'arch-lib/reducer';
import { map, tap } from 'rxjs';
import { Basket } from '../../shop/basket';
import type { Address, Delivery, DeliveryMethod, Line, Order } from '../../shop/order';
import { OrderRepository } from '../../shop/order-repository';
import { type CheckoutState, emptyCheckout, missingFields } from './checkout-state';

export type CheckoutAction =
  | { type: 'typed'; field: keyof Address; value: string }
  | { type: 'addressSubmitted' }
  | { type: 'methodChosen'; method: DeliveryMethod }
  | { type: 'quoted'; delivery: Delivery }
  | { type: 'quoteFailed'; message: string }
  | { type: 'orderSubmitted'; lines: readonly Line[] }
  | { type: 'placed'; orderId: number }
  | { type: 'orderFailed'; message: string };

type CheckoutEffect =
  { type: 'quote'; method: DeliveryMethod } | { type: 'place'; order: Omit<Order, 'id'> };

export type CheckoutEvent =
  | { type: 'addressAccepted' }
  | { type: 'addressRefused'; field: keyof Address }
  | { type: 'placed'; orderId: number };

function update(
  state: CheckoutState,
  action: CheckoutAction,
): Next<CheckoutState, CheckoutEffect, CheckoutEvent> {
  const { address, delivery } = state;
  switch (action.type) {
    case 'typed':
      return { state: { ...state, address: { ...address, [action.field]: action.value } } };

    case 'addressSubmitted': {
      const field = missingFields(address).at(0);
      return field
        ? { state: { ...state, showsErrors: true }, events: [{ type: 'addressRefused', field }] }
        : { state, events: [{ type: 'addressAccepted' }] };
    }

    case 'methodChosen':
      return {
        state: { ...state, method: action.method, delivery: undefined, quoteProblem: undefined },
        effects: [{ type: 'quote', method: action.method }],
      };

    case 'quoted':
      return { state: { ...state, delivery: action.delivery } };

    case 'quoteFailed':
      return { state: { ...state, quoteProblem: action.message } };

    case 'orderSubmitted': {
      const { lines } = action;
      const isComplete = delivery && lines.length && !missingFields(address).length;
      if (state.status !== 'editing' || !isComplete) return { state };
      return {
        state: { ...state, status: 'placing', orderProblem: undefined },
        effects: [{ type: 'place', order: { lines, address, delivery } }],
      };
    }

    case 'placed':
      return { state: { ...state, status: 'placed' }, events: [action] };

    case 'orderFailed':
      return { state: { ...state, status: 'editing', orderProblem: action.message } };
  }
}

export const checkoutReducer: ReducerDefinition<
  CheckoutState,
  CheckoutAction,
  CheckoutEffect,
  CheckoutEvent
> = {
  initial: emptyCheckout,
  update,
  handlers: () => {
    const orders = inject(OrderRepository);
    const basket = inject(Basket);
    return {
      // A read: a newer choice cancels it, and so does leaving.
      quote: {
        concurrency: 'latest',
        onLeave: 'cancel',
        run: ({ method }) =>
          orders.quote(method).pipe(map((delivery) => ({ type: 'quoted', delivery }))),
        onFailure: ({ message }) => ({ type: 'quoteFailed', message }),
      },
      // A write: it finishes, and empties the basket, even if the user leaves.
      place: {
        use: [withGlobalLoading()],
        run: ({ order }) =>
          orders.create(order).pipe(
            tap(() => basket.remove(order.lines)),
            map(({ id }) => ({ type: 'placed', orderId: id })),
          ),
        onFailure: ({ message }) => ({ type: 'orderFailed', message }),
      },
    };
  },
};

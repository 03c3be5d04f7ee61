import { provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { testReducer } from 'arch-lib/testing';
import { Basket } from '../../shop/basket';
import type { Delivery } from '../../shop/order';
import { sampleProduct } from '../../testing/sample-product';
import { checkoutReducer } from './checkout-reducer';
import { emptyCheckout } from './checkout-state';

// testReducer runs the real handlers, and fails on any change, event or action that a test leaves out.
describe('the checkout reducer', () => {
  const address = { name: 'Recipient', street: '1 Street', postcode: '12345', city: 'Town' };
  const delivery: Delivery = { id: 'standard', price: 5, days: 4 };
  const lines = [{ product: sampleProduct(), quantity: 2 }];
  const ready = { ...emptyCheckout, address, delivery };
  let http: HttpTestingController;

  beforeEach(() => {
    TestBed.configureTestingModule({
      providers: [provideHttpClient(), provideHttpClientTesting()],
    });
    http = TestBed.inject(HttpTestingController);
  });

  afterEach(() => http.verify());

  it('refuses an address until every field has more than spaces', async () => {
    const seed = { ...emptyCheckout, address: { ...address, city: '  ' } };
    const checkout = testReducer(checkoutReducer, { seed });

    await checkout.send(
      { type: 'addressSubmitted' },
      { state: { showsErrors: true }, events: [{ type: 'addressRefused', field: 'city' }] },
    );
    await checkout.send({ type: 'typed', field: 'city', value: 'Town' }, { state: { address } });
    await checkout.send({ type: 'addressSubmitted' }, { events: [{ type: 'addressAccepted' }] });
    await checkout.finish();
  });

  it('takes the price of the last method chosen', async () => {
    const checkout = testReducer(checkoutReducer);

    for (const method of ['express', 'standard'] as const) {
      await checkout.send(
        { type: 'methodChosen', method },
        { state: { method, delivery: undefined, quoteProblem: undefined } },
      );
    }
    expect(http.expectOne('/api/deliveries/express').cancelled).toBe(true);
    http.expectOne('/api/deliveries/standard').flush(delivery);

    await checkout.receive('quoted', { state: { delivery } });
    await checkout.finish();
  });

  it('places one order for two clicks, and takes only that order out of the basket', async () => {
    const basket = TestBed.inject(Basket);
    basket.add(sampleProduct(), 3);
    const checkout = testReducer(checkoutReducer, { seed: ready });

    await checkout.send(
      { type: 'orderSubmitted', lines },
      { state: { status: 'placing', orderProblem: undefined } },
    );
    await checkout.send({ type: 'orderSubmitted', lines }, { effects: [] });
    const post = http.expectOne('/api/orders');
    expect(post.request.body).toEqual({ lines, address, delivery });
    post.flush({ id: 7 });

    await checkout.receive('placed', {
      state: { status: 'placed' },
      events: [{ type: 'placed', orderId: 7 }],
    });
    expect(basket.count()).toBe(1);
    await checkout.finish();
  });

  it('keeps the input when the order fails', async () => {
    const checkout = testReducer(checkoutReducer, { seed: ready });

    await checkout.send(
      { type: 'orderSubmitted', lines },
      { state: { status: 'placing', orderProblem: undefined } },
    );
    http.expectOne('/api/orders').error(new ProgressEvent('error'));

    await checkout.receive('orderFailed', {
      state: { status: 'editing', orderProblem: 'The server could not be reached.' },
    });
    await checkout.finish();
  });
});

import {
  Component,
  DestroyRef,
  inject,
  Injectable,
  InjectionToken,
  type OnDestroy,
  provideEnvironmentInitializer,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  defineScope,
  provideScope,
  provideViewModel,
  query,
  type SharedScope,
  SharedScopes,
} from 'arch-lib';
import { flush } from 'arch-lib/testing';
import { inPage, Logging, manual, setUp } from '../../test/app';

let disposed: string[];
beforeEach(() => (disposed = []));

@Injectable()
class Cart extends Logging implements OnDestroy {
  destroyed = 0;
  override onDispose() {
    disposed.push('cart');
  }
  ngOnDestroy() {
    this.destroyed++;
  }
}

@Injectable()
class Checkout extends Logging {
  readonly cart = inject(Cart);
  override onDispose() {
    disposed.push('checkout');
  }
}

const cartScope = defineScope({ name: 'cart', providers: [provideViewModel(Cart)] });
const checkoutScope = defineScope({
  name: 'checkout',
  providers: [provideViewModel(Checkout)],
  dependencies: [cartScope],
});
const holder = (scope: SharedScope) => inPage(() => 0, [provideScope(scope)])[1];

describe('a scope', () => {
  it('is disposed whole when clean-ups throw, and reports each once', async () => {
    const errors = setUp();
    @Injectable()
    class Grumpy implements OnDestroy {
      ngOnDestroy() {
        throw new Error('ngOnDestroy');
      }
    }
    const server = manual();
    const [, page] = inPage(() => {
      inject(Grumpy);
      inject(DestroyRef).onDestroy(() => {
        throw new Error('onDestroy');
      });
      query(server.source);
      inject(Checkout);
    }, [Grumpy, provideViewModel(Checkout), provideViewModel(Cart)]);
    await flush();
    page.dispose();
    page.dispose();
    expect([disposed, server.calls[0].signal.aborted]).toEqual([['checkout', 'cart'], true]);
    expect(errors.map(({ message }) => message)).toEqual(['onDestroy', 'ngOnDestroy']);
  });

  it('leaves nothing open when it cannot be made', async () => {
    const broken = provideEnvironmentInitializer(() => {
      inject(Cart);
      throw new Error('initializer');
    });
    expect(() => inPage(() => 0, [provideScope(cartScope), broken])).toThrow('initializer');
    await flush();
    expect(disposed).toEqual(['cart']);
  });
});

describe('a shared scope', () => {
  it('is one for all holders, and is disposed after the last, dependents first', async () => {
    const [first, second] = [holder(checkoutScope), holder(checkoutScope)];
    const checkout = first.injector.get(Checkout);
    expect([second.injector.get(Checkout), second.injector.get(Cart)]).toEqual([
      checkout,
      checkout.cart,
    ]);
    first.dispose();
    await flush();
    expect([disposed, checkout.cart.destroyed]).toEqual([[], 0]);
    second.dispose();
    await flush();
    expect([disposed, checkout.cart.destroyed]).toEqual([['checkout', 'cart'], 1]);
    expect(holder(checkoutScope).injector.get(Checkout)).not.toBe(checkout);
  });

  it('is disposed dependents first with the app, too', () => {
    holder(checkoutScope).injector.get(Checkout);
    TestBed.resetTestingModule();
    expect(disposed).toEqual(['checkout', 'cart']);
  });

  it('is held by a component', async () => {
    @Component({ template: '', providers: [provideScope(checkoutScope)] })
    class Badge {
      readonly cart = inject(Cart);
    }
    const page = holder(cartScope);
    const fixture = TestBed.createComponent(Badge);
    expect(fixture.componentInstance.cart).toBe(page.injector.get(Cart));
    page.dispose();
    await flush();
    expect(disposed).toEqual([]);
    fixture.destroy();
    await flush();
    expect([disposed, fixture.componentInstance.cart.destroyed]).toEqual([['cart'], 1]);
  });

  it('with keep, stays until it is closed by hand', async () => {
    const kept = defineScope({ ...checkoutScope, keep: true });
    const scopes = TestBed.inject(SharedScopes);
    const page = holder(kept);
    page.injector.get(Checkout);
    page.dispose();
    await flush();
    expect(scopes.isOpen(kept)).toBe(true);
    scopes.close(kept);
    scopes.close(kept);
    expect([disposed, scopes.isOpen(cartScope)]).toEqual([['checkout', 'cart'], false]);
  });

  it('opened by hand, outlasts its holders', async () => {
    const scopes = TestBed.inject(SharedScopes);
    const cart = scopes.open(cartScope).get(Cart);
    holder(cartScope).dispose();
    await flush();
    expect(holder(cartScope).injector.get(Cart)).toBe(cart);
  });

  it('refuses to close while it is in use, and names who uses it', () => {
    const page = holder(checkoutScope);
    page.injector.get(Checkout);
    expect(() => TestBed.inject(SharedScopes).close(cartScope)).toThrow(
      'scope "cart" cannot be closed, because it is still held by "checkout"',
    );
    expect(disposed).toEqual([]);
  });

  it('names a cycle, and opens none of it', async () => {
    const a: SharedScope = defineScope({
      name: 'a',
      providers: [],
      dependencies: () => [cartScope, b],
    });
    const b = defineScope({ name: 'b', providers: [], dependencies: [a] });
    expect(() => holder(a)).toThrow('scopes depend on each other: a -> b -> a');
    await flush();
    expect([a, b, cartScope].filter((scope) => TestBed.inject(SharedScopes).isOpen(scope))).toEqual(
      [],
    );
  });

  it('does not see the providers of the page that opened it', () => {
    const NAME = new InjectionToken('name', { factory: () => 'root' });
    const SEEN = new InjectionToken('seen');
    const scope = defineScope({
      name: 'seeing',
      providers: [{ provide: SEEN, useFactory: () => inject(NAME) }],
    });
    expect(
      inPage(() => inject(SEEN), [provideScope(scope), { provide: NAME, useValue: 'page' }])[0],
    ).toBe('root');
  });
});

import { Injector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { SharedScopes, createScope, provideScope } from 'arch-lib';
import { flush } from 'arch-lib/testing';
import { checkoutScope } from './checkout-scope';
import { sessionScope } from './session-scope';

describe('checkoutScope', () => {
  function openPage() {
    return createScope({
      providers: [provideScope(checkoutScope)],
      injector: TestBed.inject(Injector),
    });
  }

  it('opens the scopes that it depends on', () => {
    openPage();

    expect(TestBed.inject(SharedScopes).isOpen(sessionScope)).toBe(true);
  });

  it('closes after its last page', async () => {
    const scopes = TestBed.inject(SharedScopes);
    const [first, second] = [openPage(), openPage()];

    first.dispose();
    await flush();
    expect(scopes.isOpen(checkoutScope)).toBe(true);

    second.dispose();
    await flush();
    expect(scopes.isOpen(checkoutScope)).toBe(false);
  });
});

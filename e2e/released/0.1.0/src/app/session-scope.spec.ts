import { Injector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { SharedScopes, createScope, provideScope } from 'arch-lib';
import { flush } from 'arch-lib/testing';
import { sessionScope } from './session-scope';
import { SessionViewModel } from './session-view-model';

describe('sessionScope', () => {
  function openPage() {
    return createScope({
      providers: [provideScope(sessionScope)],
      injector: TestBed.inject(Injector),
    });
  }

  it('gives its pages the same ViewModel', () => {
    const [first, second] = [openPage(), openPage()];

    expect(first.injector.get(SessionViewModel)).toBe(second.injector.get(SessionViewModel));
  });

  it('stays open until it is closed by hand', async () => {
    const scopes = TestBed.inject(SharedScopes);

    openPage().dispose();
    await flush();
    expect(scopes.isOpen(sessionScope)).toBe(true);

    scopes.close(sessionScope);
    expect(scopes.isOpen(sessionScope)).toBe(false);
  });
});

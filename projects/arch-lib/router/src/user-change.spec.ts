import { Component, inject, Injectable, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { RouteReuseStrategy } from '@angular/router';
import {
  command,
  defineScope,
  provideScope,
  provideViewModel,
  query,
  ViewModel,
  withPolling,
} from 'arch-lib';
import { DataCache } from 'arch-lib/cache';
import { scopedRoute, UserChange } from 'arch-lib/router';
import { flush } from 'arch-lib/testing';
import { announcements, inPage } from '../../test/app';
import { backend, GetProduct, ListProducts, product, SaveProduct } from '../../test/products';
import { page, startRouter, StoringStrategy } from '../../test/routing';

const change = (...args: Parameters<UserChange['run']>) => TestBed.inject(UserChange).run(...args);

describe('with a dirty form on show', () => {
  const canLeave = jest.fn();
  @Injectable()
  class Form extends ViewModel {
    override canLeave = canLeave;
  }
  @Component({ template: '', providers: [provideViewModel(Form)] })
  class FormPage {
    readonly form = inject(Form);
  }

  it.each([
    [false, false, '/form', 1],
    [true, false, '/sign-in', 1],
    [false, true, '/sign-in', 0],
  ])(
    'that says %s, with force %s, the user is either signed in or off the page',
    async (answer, force, url, questions) => {
      canLeave.mockReset().mockReturnValue(answer);
      const signOut = jest.fn();
      const { go, router, alive } = await startRouter([
        page('list', { keepAlive: true }),
        scopedRoute({ path: 'form', component: FormPage }),
        page('sign-in'),
      ]);
      await go('/list', '/form');
      const isDone = await change('/sign-in', signOut, { force });
      expect([router.url, canLeave.mock.calls.length]).toEqual([url, questions]);
      expect([signOut.mock.calls.length, alive()]).toEqual(isDone ? [1, [2]] : [0, [1]]);
    },
  );
});

it("makes every scoped page anew, also a layout that stays and a page that the app's strategy stores", async () => {
  const children = [page('a'), page('sign-in')];
  const routes = [page('stored', { data: { store: true } }), page('', { children })];
  const { go, text } = await startRouter(
    routes,
    [],
    [{ provide: RouteReuseStrategy, useClass: StoringStrategy }],
  );
  expect(await go('/stored', '/a')).toBe('[2[3]]');
  await change('/a');
  await flush();
  expect([text(), await go('/stored')]).toEqual(['[4[5]]', '[6]']);
});

it('closes a kept scope, even if the next page holds it too', async () => {
  let made = 0;
  const cart = defineScope({
    name: 'cart',
    keep: true,
    providers: [{ provide: Number, useFactory: () => ++made }],
  });
  @Component({ template: '{{ cart }}' })
  class Shop {
    readonly cart = inject(Number);
  }
  const { go, text } = await startRouter(
    ['a', 'b'].map((path) =>
      scopedRoute({ path, component: Shop, providers: [provideScope(cart)] }),
    ),
  );
  await go('/a');
  await change('/b');
  await flush();
  expect([text(), await go('/a')]).toEqual(['2', '2']);
});

it('with work in flight, refetches nothing, stores no late answer and sends no waiting write', async () => {
  jest.useFakeTimers({ doNotFake: ['queueMicrotask'] });
  await startRouter([page('sign-in')]);
  const shown = announcements();
  const [{ badge, save }] = inPage(() => ({
    badge: query(inject(ListProducts), { use: [withPolling(1000)] }),
    save: command(inject(SaveProduct)),
  }));
  await flush();
  await backend().answer(0, [product(1)]);
  void TestBed.inject(GetProduct).run(1);
  void save.run(product(1, 'sent'));
  void save.run(product(1, 'waiting'));
  await change('/sign-in', undefined, { waitForWrites: 0 });
  await backend().answer(1, product(1));
  await backend().answer(2);
  await jest.advanceTimersByTimeAsync(5000);
  expect([badge.state(), backend().names()]).toEqual([
    { status: 'idle' },
    ['list', 'get 1', 'save 1 sent'],
  ]);
  expect([backend().aborted(), shown]).toEqual([
    ['get 1', 'save 1 sent'],
    [
      'A change was not saved, because the user changed.',
      'A change may not have been saved, because the user changed.',
    ],
  ]);
  expect(inPage(() => query(inject(GetProduct), { input: () => 1 }))[0].value()).toBeUndefined();

  TestBed.inject(DataCache).invalidate();
  await flush();
  expect(backend().names().slice(3)).toContain('list');
});

it("loads a reader whose input is the next user's", async () => {
  const user = signal(1);
  await startRouter([page('home')]);
  const [profile] = inPage(() => query(inject(GetProduct), { input: user, keepPrevious: true }));
  await flush();
  await backend().answer(0, product(1));
  await change('/home', () => user.set(2));
  expect([profile.state(), backend().names()]).toEqual([{ status: 'loading' }, ['get 1', 'get 2']]);
});

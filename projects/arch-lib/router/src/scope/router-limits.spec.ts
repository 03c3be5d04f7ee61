import { inject, Injectable, InjectionToken } from '@angular/core';
import type { Route } from '@angular/router';
import { page, Plain, startRouter } from '../../../test/routing';

@Injectable()
class Prices {}
const CURRENCY = new InjectionToken<string>('CURRENCY');
const providers = [Prices, { provide: CURRENCY, useValue: 'EUR' }];

describe('what runs before a scope exists', () => {
  const resolve = { prices: () => inject(Prices) };

  it.each<[string, Route, string]>([
    ['its resolver', page('a', { providers, resolve }), 'Prices'],
    [
      'its resolver, for a token',
      page('a', { providers, resolve: { currency: () => inject(CURRENCY) } }),
      'InjectionToken CURRENCY',
    ],
    [
      'the guard of a route below',
      page('a', {
        providers,
        children: [{ path: '', component: Plain, canActivate: [() => !!inject(Prices)] }],
      }),
      'Prices',
    ],
  ])('is told why it cannot inject from it: %s', async (_, route, name) => {
    const { go } = await startRouter([route]);
    await expect(go('/a')).rejects.toThrow(
      new RegExp(`NG0201[^]*scopedRoute '/a' provides ${name}.*to the providers of a plain route`),
    );
  });

  it('works after the fix that the error names', async () => {
    const { go } = await startRouter([{ path: '', providers, children: [page('a', { resolve })] }]);
    expect(await go('/a')).toBe('[1]');
  });

  it('gets only the error of Angular for what no scope provides', async () => {
    const { go } = await startRouter([page('a', { resolve })]);
    await expect(go('/a')).rejects.toThrow(/^NG0201(?![^]*arch-lib)/);
  });
});

it('a router that ignores its routeReuseStrategy property fails the navigation, and says so', async () => {
  const { router, go, made } = await startRouter([page('a', { keepAlive: true })]);
  const own = router.routeReuseStrategy;
  Object.defineProperty(router, 'routeReuseStrategy', { get: () => own, set: () => undefined });

  await expect(go('/a')).rejects.toThrow('Router.routeReuseStrategy, which this router ignores');
  expect(made).toEqual([]);
});

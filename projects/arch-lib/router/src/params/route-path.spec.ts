import { Component, inject, Injectable } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideViewModel, query, ViewModel } from 'arch-lib';
import { routeParam, routePath, scopedRoute } from 'arch-lib/router';
import { flush } from 'arch-lib/testing';
import * as fc from 'fast-check';
import { search } from '../../../../property-search';
import { Plain, startRouter } from '../../../test/routing';

const day = {
  parse: (text: string) => new Date(`${text}T00:00Z`),
  format: (date: Date) => date.toISOString().slice(0, 10),
};
const shop = routePath('shops/:shop');
const product = shop
  .child('products/:id', {
    params: { id: 'number' },
    query: { tab: ['info', 'reviews'], sale: 'boolean', tags: { list: 'string' }, from: day },
  })
  .withState<{ from: string }>();
const files = routePath('files/**');

let vm: Product;

@Injectable()
class Product extends ViewModel {
  readonly route = product.signals();
  readonly item = query((id: number) => id, { input: this.route.params.id });
}

@Component({ template: 'product' })
class ProductPage {
  constructor() {
    vm = inject(Product);
  }
}

@Component({ template: '{{ rest().join("|") }}' })
class FilesPage {
  readonly rest = files.signals().params.rest;
}

function start(route = {}) {
  const page = scopedRoute({
    path: product.path,
    providers: [provideViewModel(Product)],
    component: ProductPage,
    ...route,
  });
  return startRouter([
    { path: shop.path, component: Plain, children: [page] },
    { path: files.path, component: FilesPage },
    { path: '**', component: Plain },
  ]);
}

describe('routePath', () => {
  it('builds a link and matches it back', () => {
    const params = { shop: 'a/b', id: 7 };
    const query = {
      tab: 'info',
      sale: false,
      tags: ['x', 'y'],
      from: new Date('2026-01-02'),
    } as const;
    const link = product.link(params, { query, fragment: 'top' });
    expect(link.toString()).toBe(
      '/shops/a%2Fb/products/7?tab=info&sale=false&tags=x&tags=y&from=2026-01-02#top',
    );
    expect(product.match(link.toString())).toEqual({ params, query });
    expect([routePath('').link().toString(), routePath('').match('/')]).toEqual([
      '/',
      { params: {}, query: {} },
    ]);
  });

  it.each([
    '/shops/a',
    '/shops/a/items/7',
    '/shops/a/products/7/more',
    '/shops/a/products/x',
    '/shops/a/products/0x10',
    '/shops/a/products/9007199254740993',
    '/shops/50%/products/7',
  ])('does not match %s', (url) => expect(product.match(url)).toBeUndefined());

  it('brings any text back through the real router', async () => {
    const { go } = await start();
    const awkward = fc.constantFrom(
      'a/b',
      '50%',
      'é',
      '%2F',
      'a b+c',
      '(x:y)',
      'a;b=c',
      '?#&',
      '日本',
    );
    const text = fc
      .oneof(awkward, fc.string({ minLength: 1, unit: 'grapheme' }))
      .filter((value) => !/^\.{1,2}$/.test(value));
    const property = fc.asyncProperty(text, fc.integer(), async (shop, id) => {
      await go(product.link({ shop, id }, { query: { tags: [shop] } }).toString());
      expect([vm.route.params.shop(), vm.route.params.id(), vm.route.query.tags()]).toEqual([
        shop,
        id,
        [shop],
      ]);
    });
    await fc.assert(property, search({ seed: 20261220, numRuns: 60 }));
  });

  it.each([
    { shop: '', id: 1 },
    { shop: '..', id: 1 },
    { shop: 'a', id: NaN },
    { shop: undefined as never, id: 1 },
  ])('refuses to link to %p, which would not come back', (params) =>
    expect(() => product.link(params)).toThrow(/route param "(shop|id)"/),
  );

  it('gives navigation state as a signal', async () => {
    const { router, go } = await start();
    await product.navigate(router, { shop: 'a', id: 1 }, { state: { from: 'list' } });
    await flush();
    expect(vm.route.state()).toEqual({ from: 'list' });
    await router.navigateByUrl(product.link({ shop: 'a', id: 2 }), {
      state: product.state({ from: 'related' }),
    });
    expect(vm.route.state()).toEqual({ from: 'related' });
    await go('/shops/a/products/3');
    expect(vm.route.state()).toBeUndefined();
  });

  it('makes a param that does not parse "not found", and a query param absent', async () => {
    const { go, errors } = await start();
    await go('/shops/a/products/x?tab=other&sale=1');
    expect([vm.item.failure()?.kind, vm.route.query.tab(), vm.route.query.sale(), errors]).toEqual([
      'notFound',
      undefined,
      undefined,
      [],
    ]);
    await go('/shops/a/products/2');
    expect(vm.item.value()).toBe(2);
  });

  it('with canMatch, passes such a URL on to the next route', async () => {
    const { go } = await start({ canMatch: [product.canMatch] });
    expect([await go('/shops/a/products/x'), await go('/shops/a/products/1')]).toEqual([
      '(plain)',
      '(plainproduct)',
    ]);
  });

  it('has a wildcard', async () => {
    const { go } = await start();
    const link = files.link({ rest: ['a/b', 'c'] });
    expect([await go(link.toString()), files.match(link)?.params]).toEqual([
      'a/b|c',
      { rest: ['a/b', 'c'] },
    ]);
    expect(() => routePath('**/x')).toThrow(/only at its end/);
  });
});

describe('routeParam', () => {
  it('explains a call that has no route', async () => {
    expect(() => TestBed.runInInjectionContext(() => routeParam('id'))).toThrow(
      /routeParam\(\) found no ActivatedRoute/,
    );
    TestBed.resetTestingModule();
    await start();
    const warn = jest.spyOn(console, 'warn').mockImplementation();
    expect(TestBed.runInInjectionContext(() => routeParam('constructor'))()).toBeUndefined();
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('use scopedRoute'));
  });
});

import { Component, inject, Injectable } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  type ActivatedRouteSnapshot,
  BaseRouteReuseStrategy,
  type DetachedRouteHandle,
  RouteReuseStrategy,
} from '@angular/router';
import { EventBus, provideArch, provideViewModel, query, ViewModel, withPolling } from 'arch-lib';
import { PageStack, routeQueryParam, scopedRoute, withPageStack } from 'arch-lib/router';
import { flush } from 'arch-lib/testing';
import { page, PageViewModel, Plain, startRouter } from '../../../test/routing';

const kept = (path: string, route = {}) => page(path, { keepAlive: true, ...route });
const stack = () => TestBed.inject(PageStack);

describe('a keepAlive page', () => {
  it('stops before the page that covers it starts, and comes back as it was', async () => {
    const { go, news, element } = await startRouter([kept('list'), page('item')]);
    await go('/list');
    const node = element.querySelector('app-page');
    news();
    await go('/item');
    expect(news()).toEqual(['1 pause', '1 stop:covered', '2 init', '2 start:enter', '2 resume']);
    expect(stack().paths()).toEqual(['/list']);
    await go('/list');
    expect(news()).toEqual(['2 pause', '2 stop:leave', '2 dispose', '1 start:return', '1 resume']);
    expect([element.querySelector('app-page') === node, stack().paths()]).toEqual([true, []]);
  });

  it("does not poll or see other pages' query params while covered, and polls once on return", async () => {
    jest.useFakeTimers({ doNotFake: ['queueMicrotask'] });
    const source = jest.fn((text: string) => text);
    @Injectable()
    class List extends ViewModel {
      readonly items = query(source, { input: routeQueryParam('q'), use: [withPolling(1000)] });
    }
    @Component({ template: '', providers: [provideViewModel(List)] })
    class ListPage {
      readonly vm = inject(List);
    }
    const { go } = await startRouter([
      scopedRoute({ path: 'list', keepAlive: true, component: ListPage }),
      page('item'),
    ]);
    await go('/list?q=a', '/item?q=other');
    await jest.advanceTimersByTimeAsync(10_000);
    expect(stack().find(List)?.items.value()).toBe('a');
    await go('/list?q=a');
    await jest.advanceTimersByTimeAsync(999);
    expect(source.mock.calls.map(([text]) => text)).toEqual(['a', 'a']);
  });

  it('is evicted, oldest first, but not by the navigation that returns to it', async () => {
    const routes = [kept('k/:id', { recreateOn: ['id'] })];
    const { go, alive, made } = await startRouter(
      routes,
      [],
      [provideArch(withPageStack({ size: 2 }))],
    );
    expect([await go('/k/1', '/k/2', '/k/3', '/k/1'), alive()]).toEqual(['[1]', [1, 2, 3]]);
    await go('/k/4');
    expect([stack().paths(), alive()]).toEqual([
      ['/k/3', '/k/1'],
      [1, 3, 4],
    ]);
    expect(made[1].log.slice(-2)).toEqual(['stop:covered', 'dispose']);
  });

  it('goes with the layout that it was shown in, unless that is kept too', async () => {
    const children = () => [kept('a'), page('b')];
    const { go, alive } = await startRouter([
      { path: 'plain', component: Plain, children: children() },
      kept('kept', { children: children() }),
      page('out'),
    ]);
    expect(await go('/plain/a', '/plain/b', '/plain/a')).toBe('(plain[1])');
    expect([await go('/out'), alive()]).toEqual(['[3]', [3]]);
    expect(await go('/kept/a', '/out', '/kept/a')).toBe('[4[5]]');
  });

  it('is found by class, and by URL among several', async () => {
    const { go, made } = await startRouter([kept('k/:id', { recreateOn: ['id'] })]);
    await go('/k/a%2Fb', '/k/2', '/k/3');
    expect(stack().find(PageViewModel)).toBe(made[1]);
    expect(stack().find(PageViewModel, '/k/a%2Fb?q=1')).toBe(made[0]);
    expect([stack().find(PageViewModel, '/k/3'), stack().find(Date)]).toEqual([
      undefined,
      undefined,
    ]);
  });

  it('is dropped at sign-out, with the page that the user signs out from', async () => {
    class SignedOut {}
    const { go, alive } = await startRouter([kept('a'), kept('b'), kept('c'), page('login')]);
    TestBed.runInInjectionContext(() => inject(EventBus).listen(SignedOut, () => stack().clear()));
    await go('/a', '/b', '/c');
    TestBed.inject(EventBus).emit(new SignedOut());
    expect(alive()).toEqual([3]);
    expect([await go('/login', '/c'), await go('/a'), await go('/c')]).toEqual([
      '[5]',
      '[6]',
      '[5]',
    ]);
  });

  it('is told when the view transitions into and out of it end', async () => {
    const { go, made } = await startRouter([kept('list'), page('item')]);
    for (const url of ['/list', '/item']) {
      Object.assign(document, { activeViewTransition: { finished: Promise.resolve() } });
      await go(url);
    }
    Reflect.deleteProperty(document, 'activeViewTransition');
    await go('/list');
    await flush();
    expect(made.map(({ log }) => log.filter((hook) => hook.startsWith('transition')))).toEqual([
      ['transition:enter', 'transition:leave'],
      ['transition:enter'],
    ]);
  });

  it("works beside the app's own reuse strategy, whose scoped pages stop as well", async () => {
    class Own extends BaseRouteReuseStrategy {
      private handle: DetachedRouteHandle | null = null;
      override shouldDetach = (route: ActivatedRouteSnapshot) => route.routeConfig?.path === 'own';
      override store = (_route: unknown, handle: DetachedRouteHandle | null) =>
        void (this.handle = handle);
      override shouldAttach = (route: ActivatedRouteSnapshot) =>
        this.shouldDetach(route) && !!this.handle;
      override retrieve = () => this.handle;
    }
    const { go, made } = await startRouter(
      [page('own'), kept('ours')],
      [],
      [{ provide: RouteReuseStrategy, useValue: new Own() }],
    );
    expect([await go('/own', '/ours', '/own'), await go('/ours')]).toEqual(['[1]', '[2]']);
    expect(made[0].log.filter((hook) => hook.includes(':'))).toEqual([
      'start:enter',
      'stop:covered',
      'start:return',
      'stop:covered',
    ]);
  });
});

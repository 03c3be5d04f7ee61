import { Component, computed, inject, Injectable } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { TestBed } from '@angular/core/testing';
import {
  ArchBuilder,
  ArchListener,
  EventBus,
  liveData,
  liveState,
  provideViewModel,
  ViewModel,
} from 'arch-lib';
import { reducer } from 'arch-lib/reducer';
import { PageStack } from 'arch-lib/router';
import { flush } from 'arch-lib/testing';
import { Subject } from 'rxjs';
import { inPage, textOf } from './app';
import { page, startRouter } from './routing';

// What the manual offers as a combination of parts rather than as a part of its own.

it('takeUntilDestroyed ends a subscription with its ViewModel', () => {
  const ticks = new Subject<void>();
  @Injectable()
  class Clock extends ViewModel {
    override onInit() {
      ticks.pipe(takeUntilDestroyed()).subscribe();
    }
  }
  const [, scope] = inPage(() => inject(Clock), [provideViewModel(Clock)]);
  expect(ticks.observed).toBe(true);
  scope.dispose();
  expect(ticks.observed).toBe(false);
});

it('one element builds and listens, each with the previous state', async () => {
  @Component({
    imports: [ArchBuilder, ArchListener],
    template: `
      <p
        *archBuilder="state.fields; let now; let before = previous"
        #listener="archListener"
        [archListener]="state.fields.count"
        (archNext)="heard.push([listener.previous, $event])"
      >
        {{ before?.count }} to {{ now.count }} {{ now.unit }}
      </p>
    `,
  })
  class Consumer {
    readonly state = liveState({ count: 1, unit: 'kg' });
    readonly heard: unknown[] = [];
  }
  const { componentInstance: host, nativeElement } = TestBed.createComponent(Consumer);
  await flush();
  host.state.patch({ count: 2 });
  await flush();
  expect([textOf(nativeElement), host.heard]).toEqual(['1 to 2 kg', [[1, 2]]]);
});

it('computed derives UI state from several features', () => {
  const counter = { initial: 1, update: (count: number) => ({ state: count + 1 }) };
  const [[quantity, price]] = inPage(() => [reducer<number, void>(counter), liveData(5)] as const);
  const total = computed(() => quantity.state() * price());
  expect(total()).toBe(5);
  quantity.dispatch();
  price.set(7);
  expect(total()).toBe(14);
});

it('a change of user drops kept pages and resets app-wide state', async () => {
  class SignedOut {}
  @Injectable()
  class Basket extends ViewModel {
    readonly count = liveData(3);
    override onInit() {
      inject(EventBus).listen(SignedOut, () => this.count.set(0));
    }
  }
  const routes = [page('orders', { keepAlive: true }), page('account'), page('sign-in')];
  const { go, alive } = await startRouter(routes, [], [provideViewModel(Basket)]);
  const basket = TestBed.inject(Basket);
  await go('/orders', '/account');
  TestBed.inject(PageStack).clear();
  TestBed.inject(EventBus).emit(new SignedOut());
  await go('/sign-in');
  expect([basket.count(), alive()]).toEqual([0, [3]]);
});

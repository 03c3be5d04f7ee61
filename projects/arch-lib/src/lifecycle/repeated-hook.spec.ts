import { inject, Injectable } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { EventBus, liveData, provideViewModel, type StartCause, ViewModel } from 'arch-lib';
import { inPage, setUp } from '../../test/app';

class Ping {
  constructor(readonly number: number) {}
}

function pageWith(type: new () => ViewModel) {
  const errors = setUp();
  const [, scope] = inPage(() => inject(type), [provideViewModel(type)]);
  const ping = (number: number) => TestBed.inject(EventBus).emit(new Ping(number));
  return { scope, errors, ping };
}

it('a listener made in onStart hears each event once, on entry and after every return', () => {
  const heard: number[] = [];
  @Injectable()
  class Listening extends ViewModel {
    override onStart() {
      inject(EventBus).listen(Ping, ({ number }) => heard.push(number));
    }
  }
  const { scope, errors, ping } = pageWith(Listening);
  for (const number of [10, 20, 30]) {
    ping(number);
    scope.stop('covered');
    ping(number + 1);
    scope.start('return');
  }
  scope.dispose();
  ping(40);
  expect([heard, errors]).toEqual([[10, 11, 20, 21, 30, 31], []]);
});

it('so does an observer made in onResume', () => {
  const count = liveData(0);
  const seen: number[] = [];
  @Injectable()
  class Observing extends ViewModel {
    override onResume() {
      count.observe((value) => seen.push(value));
    }
  }
  const { scope, errors } = pageWith(Observing);
  count.set(1);
  scope.stop('covered');
  scope.start('return');
  count.set(2);
  expect([seen, errors]).toEqual([[1, 2], []]);
});

it('one that is made on entry alone lasts as long as the page', () => {
  const heard: number[] = [];
  @Injectable()
  class Once extends ViewModel {
    override onStart(cause: StartCause) {
      if (cause === 'enter') inject(EventBus).listen(Ping, ({ number }) => heard.push(number));
    }
  }
  const { scope, ping } = pageWith(Once);
  scope.stop('covered');
  scope.start('return');
  ping(1);
  scope.dispose();
  ping(2);
  expect(heard).toEqual([1]);
});

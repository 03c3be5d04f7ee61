import { inject, Injectable } from '@angular/core';
import { command, Failure, liveData, query, StreamUseCase, uiEvents, UseCase } from 'arch-lib';
import { routeParam, routeQueryParam } from 'arch-lib/router';
import { fakeUseCase, flush, testViewModel, type ViewModelTestOptions } from 'arch-lib/testing';
import { Logging } from '../../test/app';

abstract class GetName extends UseCase<string, string> {}
abstract class WatchStock extends StreamUseCase<void, number> {}

@Injectable()
class Profile extends Logging {
  readonly tab = routeQueryParam('tab');
  readonly count = liveData(0);
  readonly events = uiEvents<string>();
  readonly name = query(inject(GetName), { input: routeParam('id') });
  readonly greet = command(() => 'hello', { onSuccess: (text) => this.events.emit(text) });
  override canLeave() {
    return this.count() === 0;
  }
}

function start(options: ViewModelTestOptions<Profile> = {}) {
  const getName = fakeUseCase(GetName);
  const page = testViewModel(Profile, {
    providers: [getName.provider],
    params: { id: 7 },
    ...options,
  });
  return { getName, page, vm: page.viewModel };
}

describe('testViewModel', () => {
  it('gives route params as text, and changes them', async () => {
    const { page, vm, getName } = start({ queryParams: { tab: 'a' } });
    await flush();
    page.setRoute({ params: { id: '8' } });
    await flush();
    await getName.lastCall.resolve('eight');
    await page.settled();
    expect(getName.calls.map(({ input, status }) => [input, status])).toEqual([
      ['7', 'aborted'],
      ['8', 'resolved'],
    ]);
    expect([vm.name.value(), vm.tab()]).toEqual(['eight', 'a']);
  });

  it('drives the lifecycle', async () => {
    const { page, vm } = start();
    await flush();
    page.pause();
    page.resume();
    page.stop();
    page.start('foreground');
    page.endTransition();
    vm.count.set(1);
    expect(await page.canLeave()).toBe(false);
    page.dispose();
    expect(vm.log.join(' ')).toBe(
      'init start:enter resume ready pause resume pause stop:covered start:foreground resume transition:enter pause stop:leave dispose',
    );
  });

  it('records states and events, after a seed and with a skip', async () => {
    const { page, vm, getName } = start({ seed: ({ count }) => count.set(5) });
    const [counts, later] = [page.record(vm.count), page.record(vm.count, { skip: 2 })];
    const [statuses, events] = [page.record(vm.name.status), page.record(vm.events)];
    vm.count.set(6);
    vm.count.set(7);
    await vm.greet.run();
    await flush();
    await getName.lastCall.fail();
    expect([counts, later, statuses, events]).toEqual([
      [5, 6, 7],
      [7],
      ['loading', 'failure'],
      ['hello'],
    ]);
  });

  it('names what keeps it from settling', async () => {
    await expect(start().page.settled({ timeout: 0 })).rejects.toThrow(
      'Profile did not settle in 0 ms. Still loading: name. Answer the pending fake calls',
    );
  });
});

describe('fakeUseCase', () => {
  it('fails by kind or with a Failure', async () => {
    const { useCase, calls } = fakeUseCase(GetName);
    const results = Promise.all([useCase.run('a'), useCase.run('b')]);
    await calls[1].fail(new Failure('conflict'));
    await calls[0].fail('notFound');
    expect(await results).toMatchObject([
      { failure: { kind: 'notFound' } },
      { failure: { kind: 'conflict' } },
    ]);
  });

  it('streams, and sees the listener leave', async () => {
    const watch = fakeUseCase(WatchStock);
    const seen: unknown[] = [];
    const subscription = watch.useCase.run().subscribe((result) => seen.push(result));
    await watch.lastCall.emit(1);
    await watch.lastCall.emit(2);
    subscription.unsubscribe();
    expect([seen, watch.lastCall.status]).toMatchObject([[{ value: 1 }, { value: 2 }], 'aborted']);
  });

  it('explains a call that has not come, and one that has ended', async () => {
    const { getName } = start();
    expect(() => getName.lastCall).toThrow(/GetName has not been called.*await flush\(\)/);
    await flush();
    await getName.lastCall.resolve('x');
    expect(() => getName.lastCall.fail()).toThrow(
      'fail() came too late: GetName("7") has resolved already',
    );
  });
});

import { inject, Injectable } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  type ArchFeature,
  command,
  Failure,
  liveState,
  provideArch,
  provideViewModel,
  ViewModel,
} from 'arch-lib';
import { StateHistory, withHistory, withLogger, withReduxDevtools } from 'arch-lib/devtools';
import { reducer } from 'arch-lib/reducer';
import { flush } from 'arch-lib/testing';
import { inPage, setUp } from '../../test/app';

@Injectable()
class Cart extends ViewModel {
  effects = 0;
  readonly form = liveState({ note: '', day: new Date(0) });
  readonly count = reducer<number, { type: 'add' | 'nothing' }, { type: 'save' }>({
    initial: 0,
    update: (count, { type }) =>
      type === 'add' ? { state: count + 1, effects: [{ type: 'save' }] } : { state: count },
    handlers: () => ({ save: { run: () => void this.effects++ } }),
  });
  // Exposing a part must not make a second step of its change.
  readonly total = this.count.state;
  readonly note = this.form.fields.note;
  readonly pay = command((failure: Error | undefined) =>
    failure ? Promise.reject(failure) : 'paid',
  );

  add() {
    this.count.dispatch({ type: 'add' });
  }

  now() {
    return `${this.count.state()}${this.form.fields.note()}`;
  }
}

function start(...features: ArchFeature[]) {
  setUp(provideArch(...features));
  const [cart, page] = inPage(() => inject(Cart), [provideViewModel(Cart)]);
  return { cart, page, history: TestBed.inject(StateHistory) };
}

it('the logger writes one readable line per event', async () => {
  const log = jest.spyOn(console, 'log').mockImplementation();
  jest.spyOn(performance, 'now').mockReturnValue(0);
  const { cart, page } = start(withLogger());
  cart.add();
  await cart.pay.run(new Failure('network'));
  await cart.pay.run(new TypeError('bug'));
  page.dispose();
  const lines = log.mock.calls.map(([, , label, , ...rest]) =>
    [label, ...rest].map((part) => part?.type ?? part).join(' '),
  );
  expect(lines).toEqual(
    expect.arrayContaining([
      'Cart created',
      'Cart start (enter)',
      'Cart.count got add',
      'Cart.count changed 0 → 1',
      'Cart.count.save #1 started save',
      'Cart.pay #2 failed in 0 ms Failure: The server could not be reached.',
      'Cart.pay #3 hit a bug in 0 ms Failure: bug',
      'Cart disposed',
      'scope scope closed',
    ]),
  );
});

describe('the history', () => {
  it('steps back and forth through reducers and live state, and runs no effect or observer', () => {
    const { cart, page, history } = start(withHistory());
    cart.add();
    cart.form.patch({ note: 'x' });
    cart.count.dispatch({ type: 'nothing' });
    cart.add();
    const observer = jest.fn();
    cart.count.state.observe(observer, page);
    expect(history.entries().map(({ label }) => label)).toEqual([
      'Cart.count',
      'Cart.form',
      'Cart.count',
      'Cart.count',
    ]);

    const walk = (step: () => void) => Array.from({ length: 5 }, () => (step(), cart.now()));
    expect(walk(() => history.back())).toEqual(['1x', '1x', '1', '0', '0']);
    expect(walk(() => history.forward())).toEqual(['1', '1x', '1x', '2x', '2x']);
    expect([cart.effects, observer.mock.calls]).toEqual([2, []]);
  });

  it('goes on from the past, and drops what came after', () => {
    const { cart, history } = start(withHistory());
    for (let times = 0; times < 3; times++) cart.add();
    history.goTo(1);
    cart.add();
    expect(history.entries().map(({ change }) => change)).toEqual([
      { previous: 0, next: 1 },
      { previous: 1, next: 2 },
    ]);
  });

  it('keeps only the newest entries, and leaves a disposed page alone', () => {
    const { cart, page, history } = start(withHistory({ limit: 2 }));
    for (let times = 0; times < 5; times++) cart.add();
    history.goTo(0);
    expect([history.entries().length, cart.now()]).toEqual([2, '3']);
    page.dispose();
    history.goTo(2);
    expect(cart.now()).toBe('3');
  });

  it('refuses a limit that is not one', () => {
    expect(() => withHistory({ limit: 0 })).toThrow('a whole limit from 1 up, but got 0');
  });
});

describe('the Redux DevTools bridge', () => {
  /** The connection of the extension's "Methods" page. States cross it as JSON. */
  function installExtension() {
    const monitor = {
      actions: [] as string[],
      states: [] as string[],
      tell: (_message: object) => undefined,
    };
    const connection = {
      init: (state: object) => monitor.states.splice(0, Infinity, JSON.stringify(state)),
      send({ type }: { type: string }, state: object) {
        monitor.actions.push(type);
        monitor.states.push(JSON.stringify(state));
      },
      subscribe: (listener: typeof monitor.tell) => (monitor.tell = listener),
      unsubscribe: jest.fn(),
      error: jest.fn(),
    };
    const connect = jest.fn(() => connection);
    Object.assign(window, { __REDUX_DEVTOOLS_EXTENSION__: { connect } });
    const jump = (type: string, index: number) =>
      monitor.tell({ type: 'DISPATCH', payload: { type }, state: monitor.states[index] });
    return { monitor, connection, connect, jump };
  }
  afterEach(() => Reflect.deleteProperty(window, '__REDUX_DEVTOOLS_EXTENSION__'));

  it('sends each step with the whole state, follows jumps, and ends with the app', async () => {
    const { monitor, connection, connect, jump } = installExtension();
    const { cart } = start(withReduxDevtools({ name: 'Shop' }));
    cart.add();
    cart.form.patch({ note: 'x' });
    await flush();
    expect(connect).toHaveBeenCalledWith(expect.objectContaining({ name: 'Shop' }));
    expect(monitor.actions).toEqual(['Cart.count: add', 'Cart.form']);
    expect(JSON.parse(monitor.states[2])).toMatchObject({
      'Cart.count': 1,
      'Cart.form': { note: 'x' },
    });

    jump('JUMP_TO_STATE', 0);
    expect(cart.now()).toBe('0');
    jump('JUMP_TO_ACTION', 2);
    await flush();
    expect([cart.now(), cart.form.fields.day(), cart.effects, monitor.actions.length]).toEqual([
      '1x',
      new Date(0),
      1,
      2,
    ]);
    TestBed.resetTestingModule();
    expect(connection.unsubscribe).toHaveBeenCalledTimes(1);
  });

  it('starts again from a commit, and tells the monitor of a step that has left the history', async () => {
    const { monitor, connection, jump } = installExtension();
    const { cart } = start(withReduxDevtools(), withHistory({ limit: 1 }));
    for (let times = 0; times < 3; times++) {
      cart.add();
      await flush();
    }
    jump('JUMP_TO_STATE', 1);
    expect([cart.now(), connection.error.mock.calls]).toEqual([
      '3',
      [['That step is no longer in the history.']],
    ]);
    monitor.tell({ type: 'START' });
    monitor.tell({ type: 'DISPATCH', payload: { type: 'COMMIT' } });
    expect(monitor.states.map((state) => JSON.parse(state)['Cart.count'])).toEqual([3]);
  });

  it('leaves the history working when there is no extension', () => {
    const { cart, history } = start(withReduxDevtools());
    cart.add();
    expect(history.position()).toBe(1);
  });
});

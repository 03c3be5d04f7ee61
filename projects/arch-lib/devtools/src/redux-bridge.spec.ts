import { inject, Injectable } from '@angular/core';
import { provideArch, provideViewModel, ViewModel } from 'arch-lib';
import { withReduxDevtools } from 'arch-lib/devtools';
import { reducer } from 'arch-lib/reducer';
import { flush } from 'arch-lib/testing';
import { inPage, setUp } from '../../test/app';

@Injectable()
class Box extends ViewModel {
  readonly held = reducer<unknown, { type: 'put'; value: unknown }>({
    initial: null,
    update: (_, { value }) => ({ state: value }),
  });
}

/** What the monitor gets. The extension shows an `action` key in place of its owner, and sends JSON. */
async function shownFor(value: unknown) {
  const shown: { action: unknown; state: Record<string, unknown> }[] = [];
  const connection = {
    init: JSON.stringify,
    send: (sent: { action?: unknown }, state: unknown) =>
      shown.push(JSON.parse(JSON.stringify({ action: sent.action ?? sent, state }))),
    subscribe: jest.fn(),
    unsubscribe: jest.fn(),
  };
  Object.assign(window, { __REDUX_DEVTOOLS_EXTENSION__: { connect: () => connection } });
  setUp(provideArch(withReduxDevtools()));
  const [box] = inPage(() => inject(Box), [provideViewModel(Box)]);
  box.held.dispatch({ type: 'put', value });
  await flush();
  return shown;
}

afterEach(() => Reflect.deleteProperty(window, '__REDUX_DEVTOOLS_EXTENSION__'));

const shared = { id: 1 };
const cycle: Record<string, unknown> = {};
cycle['self'] = cycle;
const fail = () => {
  throw new Error('No.');
};

it.each<[string, unknown, unknown]>([
  ['plain data', { list: [1, 'a', null] }, { list: [1, 'a', null] }],
  ['a Set', new Set([1, 2]), { '[Set]': [1, 2] }],
  ['a Map', new Map([[{ id: 1 }, 'a']]), { '[Map]': [[{ id: 1 }, 'a']] }],
  ['a BigInt', { total: BigInt(7) }, { total: '7n' }],
  ['a Date', new Date(0), '1970-01-01T00:00:00.000Z'],
  ['an Error', new TypeError('Bad.'), { name: 'TypeError', message: 'Bad.' }],
  [
    'what JSON has no word for',
    [NaN, Symbol('s'), fail, /a/g, new Uint8Array(3)],
    ['NaN', 'Symbol(s)', '[Function fail]', '/a/g', '[Uint8Array, 3 bytes]'],
  ],
  ['a cycle', cycle, { self: '[Circular]' }],
  ['one object twice', [shared, shared], [shared, shared]],
  [
    'a getter that throws',
    Object.defineProperty({}, 'a', { get: fail, enumerable: true }),
    { a: '[Unreadable]' },
  ],
  ['a toJSON that throws', { toJSON: fail }, '[Unreadable]'],
])('the Redux monitor shows the action’s name with %s', async (_, value, expected) => {
  expect(await shownFor(value)).toEqual([
    {
      action: { type: 'Box.held: put', payload: { type: 'put', value: expected } },
      state: { 'Box.held': expected, $step: 1 },
    },
  ]);
});

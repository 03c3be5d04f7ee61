import { ApplicationRef, effect, PLATFORM_ID, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Failure, ok, query, type QueryOptions } from 'arch-lib';
import { flush } from 'arch-lib/testing';
import { BehaviorSubject, Subject } from 'rxjs';
import { inPage, manual, setUp } from '../../test/app';

const offline = new Failure('network');

async function start(options: QueryOptions<number, string> = {}) {
  const errors = setUp();
  const id = signal<number | undefined>(1);
  const server = manual<number>();
  const [onSuccess, onFailure] = [jest.fn(), jest.fn()];
  const [task, page] = inPage(() =>
    query(server.source, { onSuccess, onFailure, ...options, input: id }),
  );
  await flush();
  const answer = (call: number, value: string | Failure) => {
    server.calls[call][value instanceof Failure ? 'reject' : 'resolve'](value as string);
    return flush();
  };
  return { ...server, errors, id, task, page, onSuccess, onFailure, answer };
}

describe('query', () => {
  it('is loading from the start, but waits for its owner to be built', async () => {
    const server = manual();
    const [task] = inPage(() => query(server.source));
    expect([task.status(), server.calls.length]).toEqual(['loading', 0]);
    await flush();
    expect(server.calls).toHaveLength(1);
  });

  it('sets its state and then calls back with the input', async () => {
    const { task, onSuccess, answer } = await start();
    onSuccess.mockImplementation(() => task.state());
    await answer(0, 'one');
    expect(onSuccess.mock.calls).toEqual([['one', 1]]);
    expect(onSuccess).toHaveReturnedWith({ status: 'success', value: 'one' });
  });

  it('is idle while its input is undefined', async () => {
    const { task, id, calls } = await start();
    id.set(undefined);
    await flush();
    expect([task.status(), calls.length, calls[0].signal.aborted]).toEqual(['idle', 1, true]);
    expect(await task.reload()).toMatchObject({ failure: { kind: 'cancelled' } });
  });

  it.each(['stale', offline])('drops slow read A (%s) that ends after read B', async (late) => {
    const { task, id, calls, answer, onSuccess, onFailure, errors } = await start();
    id.set(2);
    await flush();
    await answer(1, 'two');
    await answer(0, late);
    expect(calls[0].signal.aborted).toBe(true);
    expect(task.state()).toEqual({ status: 'success', value: 'two' });
    expect([onSuccess.mock.calls, onFailure.mock.calls, errors]).toEqual([[['two', 2]], [], []]);
  });

  it('drops the value the moment the input changes, before any change detection', async () => {
    const { task, id, answer } = await start();
    await answer(0, 'one');
    id.set(2);
    expect(task.state()).toEqual({ status: 'loading' });
  });

  it('drops an answer that comes between a change of input and the next change detection', async () => {
    const { task, id, calls, onSuccess } = await start();
    id.set(2);
    calls[0].resolve('one');
    await Promise.resolve();
    expect([task.value(), onSuccess.mock.calls]).toEqual([undefined, []]);
  });

  it('keeps the previous value on request', async () => {
    const { task, id, answer } = await start({ keepPrevious: true });
    await answer(0, 'one');
    id.set(2);
    expect(task.state()).toEqual({ status: 'loading', value: 'one' });
    await flush();
    expect(task.state()).toEqual({ status: 'loading', value: 'one' });
  });

  it('keeps its value through a reload and its failure', async () => {
    const { task, answer } = await start();
    await answer(0, 'one');
    const reloaded = task.reload();
    expect(task.state()).toEqual({ status: 'loading', value: 'one' });
    await answer(1, offline);
    expect(task.state()).toEqual({ status: 'failure', value: 'one', failure: offline });
    expect(await reloaded).toEqual({ ok: false, failure: offline });
  });

  it('reloads silently', async () => {
    const { task, answer } = await start();
    await answer(0, 'one');
    const reloaded = task.reload({ silent: true });
    expect(task.status()).toBe('success');
    await answer(1, 'again');
    expect([await reloaded, task.value()]).toEqual([ok('again'), 'again']);
  });

  it('stays loading when a silent reload takes over from the first load', async () => {
    const { task } = await start();
    void task.reload({ silent: true });
    expect(task.status()).toBe('loading');
  });

  it('with keepPrevious, shows the last value while it is idle', async () => {
    const { task, id, answer } = await start({ keepPrevious: true });
    await answer(0, 'one');
    id.set(undefined);
    await flush();
    expect(task.state()).toEqual({ status: 'idle', value: 'one' });
  });

  it('lets the load of a new input go on when the previous value is updated', async () => {
    const { task, id, answer } = await start({ keepPrevious: true });
    await answer(0, 'one');
    id.set(2);
    task.update((value) => `${value}!`);
    expect(task.state()).toEqual({ status: 'loading', value: 'one!' });
    await answer(1, 'two');
    expect(task.value()).toBe('two');
  });

  it('loads once when reloaded before it has started', async () => {
    const server = manual();
    void inPage(() => query(server.source))[0].reload();
    await flush();
    expect(server.calls).toHaveLength(1);
  });

  it('does not let a load in flight write over a value set by hand', async () => {
    const { task, answer } = await start();
    task.update(() => 'ignored, as there is no value');
    expect(task.status()).toBe('loading');
    task.set('mine');
    task.update((value) => `${value}!`);
    await answer(0, 'older');
    expect(task.state()).toEqual({ status: 'success', value: 'mine!' });
  });

  it('goes back to the state before when cancelled, and passes the reason on', async () => {
    const { task, calls, answer } = await start();
    await answer(0, 'one');
    void task.reload();
    task.cancel('Enough.');
    expect([task.state(), calls[1].signal.reason]).toEqual([
      { status: 'success', value: 'one' },
      'Enough.',
    ]);
  });

  it('writes nothing and starts nothing once disposed', async () => {
    const { task, page, id, calls, answer, errors } = await start();
    page.dispose();
    await answer(0, 'late');
    id.set(2);
    task.set('x');
    await task.reload();
    expect([task.state(), calls.length, errors]).toEqual([{ status: 'idle' }, 1, []]);
  });

  it.each([
    ['drop', 1],
    ['queue', 1],
    ['parallel', 2],
    ['latest', 2],
  ] as const)(
    'with %s, has made %i calls after a reload during a load, and still follows its input',
    async (concurrency, count) => {
      const { task, id, calls, inputs } = await start({ concurrency });
      void task.reload();
      expect(calls).toHaveLength(count);
      id.set(2);
      await flush();
      expect(inputs().slice(count)).toEqual([2]);
      expect(calls.slice(0, count).every(({ signal }) => signal.aborted)).toBe(true);
    },
  );

  it('fails, and reading does not throw, when its input throws', async () => {
    const errors = setUp();
    const [task] = inPage(() =>
      query((id: number) => id, {
        input: () => {
          throw new TypeError('input');
        },
      }),
    );
    expect(task.failure()?.kind).toBe('unknown');
    await flush();
    expect(errors).toEqual([task.failure()]);
  });

  it('tracks no signal that its source or callbacks read, and lends none to its caller', async () => {
    const other = signal(0);
    const source = jest.fn(() => other());
    const caller = jest.fn();
    inPage(() => {
      const task = query(source, { onSuccess: () => other() });
      effect(() => caller(task.reload()));
    });
    await flush();
    const calls = source.mock.calls.length;
    other.set(1);
    await flush();
    expect([source.mock.calls.length, caller.mock.calls.length]).toEqual([calls, 1]);
  });

  it('follows a stream, and holds the app unstable only until its first value', async () => {
    const values = new Subject<string>();
    const [task, page] = inPage(() => query(() => values));
    let isStable = false;
    TestBed.inject(ApplicationRef).isStable.subscribe((now) => (isStable = now));
    await flush();
    expect(isStable).toBe(false);
    values.next('cache');
    await flush();
    expect([isStable, task.value()]).toEqual([true, 'cache']);
    values.next('network');
    expect(task.value()).toBe('network');
    page.dispose();
    expect(values.observed).toBe(false);
  });

  it('lets go of an endless stream on the server after its first value', async () => {
    setUp({ provide: PLATFORM_ID, useValue: 'server' });
    const values = new BehaviorSubject('first');
    const [task] = inPage(() => query(() => values));
    await flush();
    expect([task.value(), values.observed]).toEqual(['first', false]);
  });

  it('reports a callback that throws or rejects, and keeps its state', async () => {
    const { task, onSuccess, answer, errors } = await start();
    onSuccess.mockRejectedValue(new Error('callback'));
    await answer(0, 'one');
    expect([task.status(), errors.length]).toEqual(['success', 1]);
  });
});

import { inject, PLATFORM_ID, signal, TransferState } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  AppStatus,
  command,
  Failure,
  liveData,
  query,
  type TaskPolicy,
  withFilter,
  withGlobalFailure,
  withGlobalLoading,
  withOptimistic,
  withTransfer,
} from 'arch-lib';
import { flush } from 'arch-lib/testing';
import { map, of, Subject } from 'rxjs';
import { inPage, manual, setUp } from '../../../test/app';

const offline = new Failure('network');

describe('withOptimistic', () => {
  function lists(options = {}) {
    const list = liveData(['x']);
    const server = manual<string>();
    const make = () =>
      command(server.source, {
        concurrency: 'parallel',
        use: [withOptimistic(list, (items, item) => [...items, item], options)],
      });
    const [[add, other]] = inPage(() => [make(), make()]);
    return { list, add, other, calls: server.calls };
  }

  it.each(['one command', 'two commands'])(
    'undoes only the first of two overlapping edits by %s',
    async (by) => {
      const { list, add, other, calls } = lists();
      void add.run('a');
      void (by === 'one command' ? add : other).run('b');
      expect(list()).toEqual(['x', 'a', 'b']);
      calls[0].reject(offline);
      await flush();
      expect(list()).toEqual(['x', 'b']);
      calls[1].reject(offline);
      await flush();
      expect(list()).toEqual(['x']);
    },
  );

  it('keeps a later edit that was confirmed first', async () => {
    const { list, add, calls } = lists();
    void add.run('a');
    void add.run('b');
    calls[1].resolve('');
    calls[0].reject(offline);
    await flush();
    expect(list()).toEqual(['x', 'b']);
  });

  it('shows a queued edit at once, and undoes a cancelled one', () => {
    const count = signal(0);
    const [add] = inPage(() =>
      command(manual<number>().source, { use: [withOptimistic(count, (sum, step) => sum + step)] }),
    );
    void add.run(1);
    void add.run(2);
    expect(count()).toBe(3);
    add.cancel();
    expect(count()).toBe(0);
  });

  it.each([
    [{}, ['fresh', 'a']],
    [
      { revert: (items: string[], item: string) => items.filter((other) => other !== item) },
      ['fresh'],
    ],
  ])('never puts an old value back over a newer write (%#)', async (options, expected) => {
    const { list, add, calls } = lists(options);
    void add.run('a');
    list.set(['fresh', 'a']);
    calls[0].reject(offline);
    await flush();
    expect(list()).toEqual(expected);
  });

  it("edits a query's value", async () => {
    const server = manual<string>();
    const [{ name, rename }] = inPage(() => {
      const name = query(() => 'old');
      return {
        name,
        rename: command(server.source, { use: [withOptimistic(name, (_old, next) => next)] }),
      };
    });
    await flush();
    void rename.run('new');
    expect(name.value()).toBe('new');
    server.calls[0].reject(offline);
    await flush();
    expect(name.state()).toEqual({ status: 'success', value: 'old' });
  });
});

describe('withGlobalLoading', () => {
  it.each(['succeeds', 'fails', 'is cancelled', 'is disposed'])(
    'is busy until both tasks end, when the last %s',
    async (end) => {
      const server = manual();
      inPage(() => query(server.source, { use: [withGlobalLoading()] }));
      const [last, page] = inPage(() => query(server.source, { use: [withGlobalLoading()] }));
      const { isLoading } = TestBed.inject(AppStatus);
      await flush();
      server.calls[0].resolve('');
      await flush();
      expect(isLoading()).toBe(true);
      if (end === 'succeeds') server.calls[1].resolve('');
      else if (end === 'fails') server.calls[1].reject(offline);
      else if (end === 'is cancelled') last.cancel();
      else page.dispose();
      await flush();
      void last.reload({ silent: true });
      expect(isLoading()).toBe(false);
    },
  );
});

describe('withGlobalFailure', () => {
  it('shows each failure once, before and after the page has gone', async () => {
    const shown = jest.fn();
    inPage(() => inject(AppStatus).listen(({ text }) => shown(text)));
    const [task, page] = inPage(() =>
      command((text: string) => Promise.reject(new Failure('server', text)), {
        use: [withGlobalFailure()],
      }),
    );
    await task.run('before');
    const late = task.run('after');
    page.dispose();
    await late;
    expect(shown.mock.calls).toEqual([['before'], ['after']]);
  });
});

describe('withFilter', () => {
  it('keeps vetoed values and failures out of the state', async () => {
    const values = new Subject<number>();
    const [task] = inPage(() =>
      query(() => values, {
        use: [
          withFilter({ value: (value) => value > 0, failure: ({ kind }) => kind !== 'network' }),
        ],
      }),
    );
    await flush();
    values.next(0);
    expect(task.status()).toBe('loading');
    values.next(1);
    values.error(offline);
    expect(task.state()).toEqual({ status: 'success', value: 1 });
    expect(await task.reload()).toMatchObject({ failure: { kind: 'cancelled' } });
    expect(task.state()).toEqual({ status: 'success', value: 1 });
  });
});

describe('withTransfer', () => {
  async function hydrate(options = {}) {
    setUp({ provide: PLATFORM_ID, useValue: 'server' });
    inPage(() =>
      query((id: number) => Promise.resolve(`server ${id}`), {
        input: () => 1,
        use: [withTransfer('item')],
      }),
    );
    await flush();
    const json = TestBed.inject(TransferState).toJson();
    TestBed.resetTestingModule();
    for (const [key, value] of Object.entries(JSON.parse(json)))
      TestBed.inject(TransferState).set(key as never, value);
    const server = manual<number>();
    const visit = (id: number) =>
      inPage(() =>
        query(server.source, { input: () => id, use: [withTransfer('item', options)] }),
      )[0];
    return { visit, inputs: server.inputs };
  }

  it("has the server's value before the first render, for the same input, once", async () => {
    const { visit, inputs } = await hydrate();
    const [same, other] = [visit(1), visit(2)];
    expect([same.state(), other.status()]).toEqual([
      { status: 'success', value: 'server 1' },
      'loading',
    ]);
    await flush();
    expect([same.status(), inputs()]).toEqual(['success', [2]]);
    visit(1);
    await flush();
    expect(inputs()).toEqual([2, 1]);
  });

  it('revives the value, and runs the source as well on request', async () => {
    const { visit, inputs } = await hydrate({
      refetch: true,
      revive: (json: string) => json.toUpperCase(),
    });
    const task = visit(1);
    await flush();
    expect([task.state(), inputs()]).toEqual([{ status: 'success', value: 'SERVER 1' }, [1]]);
  });
});

describe("a user's own policy", () => {
  const suffix =
    (text: string): TaskPolicy<void, string> =>
    () => ({
      intercept: (_run, next) => next().pipe(map((value) => value + text)),
    });

  it('wraps the ones after it', async () => {
    const [task] = inPage(() =>
      command(() => of('source'), { use: [suffix(' outer'), suffix(' inner')] }),
    );
    await task.run();
    expect(task.value()).toBe('source inner outer');
  });

  it('fails the run, not the task, when it throws', async () => {
    const errors = setUp();
    const broken: TaskPolicy<void, number> = () => ({
      intercept: () => {
        throw new Error('policy');
      },
    });
    const [task] = inPage(() => command(() => 1, { use: [broken] }));
    const results = await Promise.all([task.run(), task.run()]);
    expect([results.map(({ ok }) => ok), errors.length]).toEqual([[false, false], 2]);
  });
});

import { Component, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { AppStatus, command, type CommandOptions, Failure, ok, taskLane } from 'arch-lib';
import { flush } from 'arch-lib/testing';
import { Subject } from 'rxjs';
import { inPage, manual, setUp } from '../../test/app';

const offline = new Failure('network');
const cancelled = { ok: false, failure: { kind: 'cancelled' } };

function start(options: CommandOptions<string, string> = {}) {
  const errors = setUp();
  const server = manual<string>();
  const [onSuccess, onFailure] = [jest.fn(), jest.fn()];
  const [task, page] = inPage(() => command(server.source, { onSuccess, onFailure, ...options }));
  return { ...server, errors, task, page, onSuccess, onFailure };
}

describe('command', () => {
  it('queues by default, and goes on after a failure', async () => {
    const { task, calls, inputs, onFailure } = start();
    const results = Promise.all([task.run('a'), task.run('b')]);
    expect([inputs(), task.pending(), task.isLoading()]).toEqual([['a'], ['a', 'b'], true]);
    calls[0].reject(offline);
    await flush();
    expect([inputs(), task.pending(), task.isLoading()]).toEqual([['a', 'b'], ['b'], true]);
    calls[1].resolve('B');
    expect(await results).toEqual([{ ok: false, failure: offline }, ok('B')]);
    expect([task.state(), task.pending()]).toEqual([{ status: 'success', value: 'B' }, []]);
    expect(onFailure.mock.calls).toEqual([[offline, 'a']]);
  });

  it('with drop, refuses a run while one is in flight', async () => {
    const { task, calls, inputs } = start({ concurrency: 'drop' });
    const first = task.run('a');
    expect(await task.run('b')).toMatchObject(cancelled);
    calls[0].resolve('A');
    await first;
    void task.run('c');
    expect(inputs()).toEqual(['a', 'c']);
  });

  it('with latest, cancels the run before', async () => {
    const { task, calls } = start({ concurrency: 'latest' });
    const first = task.run('a');
    void task.run('b');
    expect(await first).toMatchObject(cancelled);
    expect([calls[0].signal.aborted, task.pending()]).toEqual([true, ['b']]);
  });

  it('with parallel, tells of every result but keeps the newest as its state', async () => {
    const { task, calls, onSuccess } = start({ concurrency: 'parallel' });
    const results = Promise.all([task.run('a'), task.run('b')]);
    calls[1].resolve('B');
    calls[0].resolve('A');
    await results;
    expect([task.value(), onSuccess.mock.calls]).toEqual([
      'B',
      [
        ['B', 'b'],
        ['A', 'a'],
      ],
    ]);
  });

  it('cancels running and queued runs without starting the queued ones', async () => {
    const { task, inputs, errors } = start();
    const results = Promise.all([task.run('a'), task.run('b')]);
    task.cancel();
    expect(await results).toMatchObject([cancelled, cancelled]);
    expect([inputs(), task.status(), errors]).toEqual([['a'], 'idle', []]);
  });

  it('forgets its result on reset, and runs without the loading state on request', async () => {
    const [task] = inPage(() => command(() => Promise.reject(offline)));
    const result = task.run(undefined, { silent: true });
    expect([task.status(), task.pending().length]).toEqual(['idle', 1]);
    await result;
    expect(task.failure()).toBe(offline);
    task.reset();
    expect(task.state()).toEqual({ status: 'idle' });
  });

  it.each(['queue', 'drop', 'latest', 'parallel'] as const)(
    'can be run again from its callback with %s',
    async (concurrency) => {
      const seen: number[] = [];
      const [task] = inPage(() =>
        command((step: number) => Promise.resolve(step), {
          concurrency,
          onSuccess: (step): unknown => seen.push(step) < 3 && task.run(step + 1),
        }),
      );
      expect(await task.run(1)).toEqual(ok(1));
      await flush();
      expect([seen, task.state()]).toEqual([[1, 2, 3], { status: 'success', value: 3 }]);
    },
  );

  it('drains a long queue of synchronous work', async () => {
    const gate = new Subject<number>();
    const [task] = inPage(() => command((step: number) => (step ? step : gate)));
    for (let step = 0; step <= 20_000; step++) void task.run(step);
    gate.complete();
    await flush();
    expect(task.state()).toEqual({ status: 'success', value: 20_000 });
  });

  it('lets a streamed write finish before the next, even after the page has gone', async () => {
    const uploads = { a: new Subject<number>(), b: new Subject<number>() };
    const [task, page] = inPage(() => command((name: 'a' | 'b') => uploads[name]));
    const first = task.run('a');
    void task.run('b');
    uploads.a.next(10);
    page.dispose();
    await flush();
    expect([uploads.a.observed, uploads.b.observed]).toEqual([true, false]);
    uploads.a.next(100);
    uploads.a.complete();
    expect([await first, uploads.b.observed]).toEqual([ok(100), true]);
  });

  describe('when its owner has gone', () => {
    it('finishes without callbacks, and shows a failure app-wide', async () => {
      const { task, page, calls, onSuccess, onFailure, errors } = start();
      const shown = jest.fn();
      inPage(() => inject(AppStatus).listen(shown));
      void task.run('a');
      void task.run('b');
      page.dispose();
      calls[0].resolve('A');
      await flush();
      calls[1].reject(offline);
      await flush();
      expect([onSuccess.mock.calls, onFailure.mock.calls, errors]).toEqual([[], [], []]);
      expect(shown.mock.calls).toEqual([
        [{ level: 'error', text: offline.message, failure: offline }],
      ]);
    });

    it('still runs the second step of a write that was begun', async () => {
      const { task, page, calls, inputs } = start();
      void task.run('a').then(() => task.run('b'));
      page.dispose();
      calls[0].resolve('A');
      await flush();
      expect(inputs()).toEqual(['a', 'b']);
    });

    it("cancels with onLeave: 'cancel'", async () => {
      const { task, page, calls } = start({ onLeave: 'cancel' });
      const results = [task.run('a'), task.run('b')];
      page.dispose();
      expect(await Promise.all([...results, task.run('c')])).toMatchObject([
        cancelled,
        cancelled,
        cancelled,
      ]);
      expect(calls.map(({ signal }) => signal.aborted)).toEqual([true]);
    });
  });

  it('works in a component, and ends with it', () => {
    const server = manual();
    @Component({ template: '' })
    class Widget {
      readonly task = command(server.source, { onLeave: 'cancel' });
    }
    const fixture = TestBed.createComponent(Widget);
    void fixture.componentInstance.task.run();
    fixture.destroy();
    expect(server.calls[0].signal.aborted).toBe(true);
  });

  it('explains a call outside an injection context', () => {
    expect(() => command(() => 1)).toThrow(/command\(\) was called outside an injection context/);
  });
});

describe('taskLane', () => {
  it('runs several commands one at a time, in the order asked', async () => {
    const server = manual<string>();
    const lane = taskLane();
    const [[add, remove]] = inPage(() => [
      command(server.source, { lane }),
      command(server.source, { lane }),
    ]);
    void add.run('add 1');
    void remove.run('remove 1');
    void add.run('add 2');
    remove.cancel();
    expect(server.inputs()).toEqual(['add 1']);
    server.calls[0].resolve('');
    await flush();
    expect(server.inputs()).toEqual(['add 1', 'add 2']);
  });

  it('refuses a concurrency that is not a queue', () => {
    expect(() => inPage(() => command(() => 1, { lane: taskLane(), concurrency: 'drop' }))).toThrow(
      /a lane is a queue/,
    );
  });
});

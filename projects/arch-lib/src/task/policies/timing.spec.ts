import { HttpErrorResponse, HttpHeaders } from '@angular/common/http';
import { PLATFORM_ID, signal } from '@angular/core';
import {
  command,
  Failure,
  ok,
  query,
  withDebounce,
  withPolling,
  withRetry,
  withThrottle,
  withTimeout,
} from 'arch-lib';
import { flush } from 'arch-lib/testing';
import { Subject } from 'rxjs';
import { inPage, manual, setUp } from '../../../test/app';

beforeEach(() => jest.useFakeTimers({ doNotFake: ['queueMicrotask'] }));

async function pass(milliseconds: number) {
  await flush();
  await jest.advanceTimersByTimeAsync(milliseconds);
  await flush();
}

const echo = () => jest.fn(<T>(input: T) => Promise.resolve(input));
const inputsOf = (source: jest.Mock) => source.mock.calls.map(([input]) => input);

describe('withDebounce', () => {
  it("loads a query's first input and reloads at once, and later inputs after a pause", async () => {
    const [text, source] = [signal('a'), echo()];
    const [task] = inPage(() => query(source, { input: text, use: [withDebounce(300)] }));
    await pass(0);
    text.set('ab');
    await pass(299);
    text.set('abc');
    await pass(299);
    expect([inputsOf(source), task.isLoading()]).toEqual([['a'], true]);
    await pass(1);
    void task.reload();
    expect(inputsOf(source)).toEqual(['a', 'abc', 'abc']);
  });

  it('sends only the last of a burst of writes, even after the page has gone', async () => {
    const source = echo();
    const [save, page] = inPage(() => command(source, { use: [withDebounce(300)] }));
    const results = Promise.all([save.run('a'), save.run('b'), save.run('c')]);
    page.dispose();
    await pass(300);
    expect((await results).map(({ ok }) => ok)).toEqual([false, false, true]);
    expect(inputsOf(source)).toEqual(['c']);
  });

  it('never aborts a write that has been sent', async () => {
    const server = manual<string>();
    const [save] = inPage(() => command(server.source, { use: [withDebounce(300)] }));
    void save.run('a');
    await pass(300);
    void save.run('b');
    await pass(300);
    server.calls[0].resolve('');
    await pass(1);
    expect([server.inputs(), server.calls[0].signal.aborted]).toEqual([['a', 'b'], false]);
  });

  it('refuses a duration that a timer cannot hold', () => {
    expect(() => withDebounce(NaN)).toThrow(/withDebounce\(\) needs milliseconds.*got NaN/);
  });
});

describe('withThrottle', () => {
  it('runs the first at once and the latest at the end of the interval, unless cancelled', async () => {
    const source = echo();
    const [task] = inPage(() => command(source, { use: [withThrottle(100)] }));
    for (const input of [1, 2, 3]) void task.run(input);
    await pass(99);
    expect(inputsOf(source)).toEqual([1]);
    await pass(1);
    void task.run(4);
    task.cancel();
    await pass(500);
    expect(inputsOf(source)).toEqual([1, 3]);
  });

  it('without trailing, ignores runs within the interval and leaves the first running', async () => {
    const server = manual<number>();
    const [task] = inPage(() =>
      command(server.source, {
        concurrency: 'latest',
        use: [withThrottle(100, { trailing: false })],
      }),
    );
    void task.run(1);
    expect(await task.run(2)).toMatchObject({ failure: { kind: 'cancelled' } });
    expect(server.calls[0].signal.aborted).toBe(false);
    await pass(100);
    void task.run(3);
    expect(server.inputs()).toEqual([1, 3]);
  });
});

describe('withTimeout', () => {
  it('aborts slow work and fails', async () => {
    const server = manual();
    const [task] = inPage(() => query(server.source, { use: [withTimeout(100)] }));
    await pass(100);
    expect([task.failure()?.kind, server.calls[0].signal.aborted]).toEqual(['timeout', true]);
  });

  it('leaves a stream alone after its first value', async () => {
    const values = new Subject<number>();
    const [task] = inPage(() => query(() => values, { use: [withTimeout(100)] }));
    await flush();
    values.next(1);
    await pass(1000);
    expect(task.status()).toBe('success');
  });
});

describe('withRetry', () => {
  const response = (status: number, retryAfter?: string) =>
    new HttpErrorResponse({
      status,
      headers: new HttpHeaders(retryAfter ? { 'Retry-After': retryAfter } : {}),
    });

  function failing(thrown: unknown, options = {}) {
    setUp();
    const startedAt = Date.now();
    const times: number[] = [];
    const source = () => {
      times.push(Date.now() - startedAt);
      throw thrown;
    };
    const [task, page] = inPage(() =>
      query(source, { use: [withRetry({ jitter: false, ...options })] }),
    );
    return { task, page, times };
  }

  it.each([0, 408, 429, 500, 503])('retries status %i with backoff', async (status) => {
    const { task, times } = failing(response(status));
    await pass(60_000);
    expect([times, task.failure()?.status]).toEqual([[0, 500, 1500, 3500], status]);
  });

  it.each([
    response(400),
    response(401),
    response(404),
    response(405),
    response(409),
    new TypeError(),
  ])('does not retry what cannot succeed again (%#)', async (thrown) => {
    const { task, times } = failing(thrown);
    await pass(60_000);
    expect([times, task.status()]).toEqual([[0], 'failure']);
  });

  it('shortens waits by up to half with jitter, and caps them', async () => {
    jest.spyOn(Math, 'random').mockReturnValue(0.5);
    const { times } = failing(response(500), { jitter: true, delay: 1000, maxDelay: 2000 });
    await pass(60_000);
    expect(times).toEqual([0, 750, 2250, 3750]);
  });

  it.each([
    ['2', [0, 2000]],
    ['Thu, 01 Jan 2026 00:00:03 GMT', [0, 3000]],
    ['soon', [0, 500]],
    ['3600', [0]],
  ])('follows Retry-After: %s', async (header, expected) => {
    jest.setSystemTime(Date.UTC(2026, 0, 1));
    const { times } = failing(response(429, header), { retries: 1 });
    await pass(60_000);
    expect(times).toEqual(expected);
  });

  it('stops when the page is left', async () => {
    const { page, times } = failing(response(500));
    await pass(600);
    page.dispose();
    await pass(60_000);
    expect(times).toEqual([0, 500]);
  });

  it('times each attempt when it comes first, and the whole run when it comes second', async () => {
    const [each, whole] = [manual(), manual()];
    const retry = { delay: 10, jitter: false };
    const [[first, second]] = inPage(() => [
      command(each.source, { use: [withRetry(retry), withTimeout(100)] }),
      command(whole.source, { use: [withTimeout(100), withRetry(retry)] }),
    ]);
    const results = Promise.all([first.run(), second.run()]);
    await pass(110);
    each.calls[1].resolve('late');
    expect(await results).toMatchObject([ok('late'), { failure: { kind: 'timeout' } }]);
    expect(whole.calls).toHaveLength(1);
  });
});

describe('withPolling', () => {
  async function polling() {
    const server = manual();
    const [task, page] = inPage(() => query(server.source, { use: [withPolling(1000)] }));
    await flush();
    server.calls[0].resolve('first');
    await flush();
    return { task, page, calls: server.calls };
  }

  it('reloads silently an interval after each result, also after a failure, and never overlaps', async () => {
    const { task, calls } = await polling();
    await pass(5000);
    expect([calls.length, task.status()]).toEqual([2, 'success']);
    calls[1].reject(new Failure('network'));
    await pass(999);
    expect([calls.length, task.value()]).toEqual([2, 'first']);
    await pass(1);
    expect(calls).toHaveLength(3);
  });

  it('sleeps while the page is stopped, and reloads once on return', async () => {
    const { page, calls } = await polling();
    page.stop('covered');
    await pass(10_000);
    expect(calls).toHaveLength(1);
    page.start('return');
    await pass(0);
    expect(calls).toHaveLength(2);
  });

  it('keeps its pace over a short absence, and leaves no timer behind', async () => {
    const { page, calls } = await polling();
    page.stop('background');
    await pass(400);
    page.start('foreground');
    await pass(599);
    expect(calls).toHaveLength(1);
    page.dispose();
    await pass(50);
    expect([calls.length, jest.getTimerCount()]).toEqual([1, 0]);
  });

  it('does nothing on the server', async () => {
    setUp({ provide: PLATFORM_ID, useValue: 'server' });
    const { calls } = await polling();
    await pass(5000);
    expect(calls).toHaveLength(1);
  });

  it('refuses a command', () => {
    expect(() => inPage(() => command(() => 1, { use: [withPolling(10)] }))).toThrow(
      /not a command/,
    );
  });
});

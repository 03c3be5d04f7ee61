import { HttpErrorResponse, HttpHeaders } from '@angular/common/http';
import { makeStateKey, signal, TransferState } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  Failure,
  provideArch,
  query,
  withPolling,
  withRetry,
  withThrottle,
  withTransfer,
} from 'arch-lib';
import { flush } from 'arch-lib/testing';
import { concat, of, Subject, throwError } from 'rxjs';
import { inPage, setUp } from '../../../test/app';

const offline = new Failure('network');

async function pass(milliseconds: number) {
  await flush();
  await jest.advanceTimersByTimeAsync(milliseconds);
}

beforeEach(() => jest.useFakeTimers({ doNotFake: ['queueMicrotask'] }));

describe('withPolling', () => {
  it('stops once a value meets its condition, and starts again for a new input', async () => {
    const job = signal('a');
    let percent = 0;
    const [progress] = inPage(() =>
      query((_job: string) => (percent += 50), {
        input: job,
        use: [withPolling(1000, { until: (done) => done % 100 === 0 })],
      }),
    );
    await pass(10_000);
    expect(progress.value()).toBe(100);
    job.set('b');
    await pass(10_000);
    expect(progress.value()).toBe(200);
  });

  it('goes on after a throttle has skipped a poll', async () => {
    let count = 0;
    inPage(() =>
      query(() => ++count, { use: [withThrottle(3000, { trailing: false }), withPolling(2000)] }),
    );
    await pass(12_000);
    expect(count).toBe(4);
  });
});

describe('withRetry', () => {
  it('retries a stream after each dropped connection, as long as it recovers', async () => {
    let connection!: Subject<number>;
    const [stock] = inPage(() =>
      query(() => (connection = new Subject<number>()), { use: [withRetry({ retries: 1 })] }),
    );
    for (let minute = 1; minute <= 3; minute++) {
      await pass(1000);
      connection.next(minute);
      await pass(60_000);
      connection.error(offline);
    }
    expect(stock.state()).toEqual({ status: 'success', value: 3 });
  });

  it('gives up on a source that gives a cached value and then fails each time', async () => {
    const source = jest.fn(() =>
      concat(
        of('cached'),
        throwError(() => offline),
      ),
    );
    const [task] = inPage(() => query(source, { use: [withRetry()] }));
    await pass(60_000);
    expect([task.failure(), source.mock.calls.length]).toEqual([offline, 4]);
  });

  it('reads a Retry-After in the asctime form as UTC', async () => {
    // A test cannot change the zone, so this stands for one that is five hours behind.
    const { parse } = Date;
    jest.setSystemTime(Date.UTC(2026, 10, 6, 8, 49, 30));
    jest
      .spyOn(Date, 'parse')
      .mockImplementation((text) => parse(/GMT/.test(text) ? text : `${text} GMT-0500`));
    const headers = new HttpHeaders({ 'Retry-After': 'Fri Nov  6 08:49:37 2026' });
    const source = jest.fn(() => throwError(() => new HttpErrorResponse({ status: 503, headers })));
    inPage(() => query(source, { use: [withRetry({ retries: 1 })] }));
    await pass(6999);
    expect(source).toHaveBeenCalledTimes(1);
    await pass(1);
    expect(source).toHaveBeenCalledTimes(2);
  });
});

it("withTransfer does not serve a server's value that hydration never used to a later visit", async () => {
  setUp(provideArch());
  TestBed.inject(TransferState).set(makeStateKey<string>('arch:stock:'), 'in stock');
  await pass(60_000);
  const [stock] = inPage(() => query(() => 'sold out', { use: [withTransfer('stock')] }));
  expect(stock.value()).toBeUndefined();
  await flush();
  expect(stock.value()).toBe('sold out');
});

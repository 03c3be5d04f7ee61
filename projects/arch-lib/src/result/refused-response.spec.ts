import { HttpErrorResponse } from '@angular/common/http';
import { query, withRetry } from 'arch-lib';
import { flush } from 'arch-lib/testing';
import { inPage, setUp } from '../../test/app';

afterEach(() => jest.useRealTimers());

it.each([
  [
    'over the size limit of the server',
    Object.assign(new Error('NG02825'), { code: -2825 }),
    'unknown',
    1,
    1,
  ],
  ['lost on the network', new TypeError('fetch failed'), 'network', 3, 0],
  [
    'lost with a code of the browser’s',
    Object.assign(new Error('Failed.'), { code: 19 }),
    'network',
    3,
    0,
  ],
])('a response that is %s', async (_, error, kind, calls, reports) => {
  jest.useFakeTimers();
  const errors = setUp();
  const load = jest.fn(() => Promise.reject(new HttpErrorResponse({ error })));
  const [products] = inPage(() => query(load, { use: [withRetry({ retries: 2 })] }));
  const flushed = flush();
  await jest.advanceTimersByTimeAsync(60_000);
  await flushed;

  expect([products.failure()?.kind, load.mock.calls.length, errors.length]).toEqual([
    kind,
    calls,
    reports,
  ]);
});

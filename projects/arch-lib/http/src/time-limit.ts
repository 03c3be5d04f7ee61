import { InjectionToken } from '@angular/core';

/**
 * How many milliseconds a request of `apiClient` may go without a sign of life. By default 30,000.
 * `Infinity` turns the limit off.
 *
 * @example
 * const patient: Provider = { provide: REQUEST_TIME_LIMIT, useValue: 120_000 };
 */
export const REQUEST_TIME_LIMIT = new InjectionToken<number>('REQUEST_TIME_LIMIT', {
  factory: () => 30_000,
});

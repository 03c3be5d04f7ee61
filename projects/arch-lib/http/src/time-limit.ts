import type { HttpInterceptorFn } from '@angular/common/http';
import { inject, InjectionToken, NgZone } from '@angular/core';
import { Failure } from 'arch-lib';
import { Observable } from 'rxjs';

/**
 * How many milliseconds a request of `apiClient` may go without a sign of life. By default 30,000.
 * `Infinity` turns the limit off.
 *
 * @example
 * const patient: Provider = { provide: REQUEST_TIME_LIMIT, useValue: 120_000 };
 */
export const REQUEST_TIME_LIMIT = /* @__PURE__ */ new InjectionToken<number>('REQUEST_TIME_LIMIT', {
  factory: () => 30_000,
});

/** A timer that is set for longer fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** Aborts a request that has had no event for as long as the app allows. */
export function timeLimit(): HttpInterceptorFn {
  const limit = inject(REQUEST_TIME_LIMIT);
  const zone = inject(NgZone);
  if (!(limit > 0)) {
    throw new Error(
      `REQUEST_TIME_LIMIT is ${limit}. Give it milliseconds above 0, or Infinity for no limit.`,
    );
  }
  if (limit > LONGEST_TIMER) return (request, next) => next(request);

  return (request, next) =>
    new Observable((subscriber) => {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const giveUp = (): void => zone.run(() => subscriber.error(new Failure('timeout')));
      const restart = (): void => {
        clearTimeout(timer);
        // Outside the zone, so that the timer alone keeps no app from being stable.
        timer = zone.runOutsideAngular(() => setTimeout(giveUp, limit));
      };
      restart();
      subscriber.add(() => clearTimeout(timer));
      return next(request).subscribe({
        next: (event) => {
          restart();
          subscriber.next(event);
        },
        error: (error: unknown) => subscriber.error(error),
        complete: () => subscriber.complete(),
      });
    });
}

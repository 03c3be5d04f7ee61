import { inject, NgZone } from '@angular/core';
import { Lifecycle } from '../../lifecycle/lifecycle';
import { RUNTIME } from '../../setup/runtime';
import type { TaskPolicy } from '../task-policy';
import { assertDuration } from './duration';

/**
 * Reloads a query silently, an interval after each result. It sleeps while the page is stopped,
 * reloads once on return if the interval has passed, and does nothing on the server.
 *
 * @example
 * query(inject(GetOrders), { use: [withPolling(10_000)] });
 */
export function withPolling<I, O>(milliseconds: number): TaskPolicy<I, O> {
  if (typeof ngDevMode !== 'undefined' && ngDevMode) assertDuration('withPolling', milliseconds);
  return ({ refresh }) => {
    if (typeof ngDevMode !== 'undefined' && ngDevMode && !refresh) {
      throw new Error('arch-lib: withPolling() repeats a read. Use it on a query, not a command.');
    }
    if (!refresh || !inject(RUNTIME).isBrowser) return {};
    const zone = inject(NgZone);
    let timer: ReturnType<typeof setTimeout> | undefined;
    let dueAt = Date.now() + milliseconds;
    let inFlight = 0;
    let awake = false;

    const schedule = (): void => {
      clearTimeout(timer);
      if (!awake || inFlight) return;
      const wait = Math.min(milliseconds, Math.max(0, dueAt - Date.now()));
      // Outside the zone, or a zone.js app would never become stable.
      timer = zone.runOutsideAngular(() => setTimeout(() => zone.run(refresh), wait));
    };
    const setAwake = (value: boolean): void => {
      awake = value;
      schedule();
    };
    inject(Lifecycle).observe({ onStart: () => setAwake(true), onStop: () => setAwake(false) });

    return {
      onRun() {
        inFlight++;
        schedule();
        return () => {
          inFlight--;
          dueAt = Date.now() + milliseconds;
          schedule();
        };
      },
    };
  };
}

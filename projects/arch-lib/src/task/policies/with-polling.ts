import { inject, NgZone } from '@angular/core';
import { stopwatch } from 'arch-lib/private';
import { Lifecycle } from '../../lifecycle/lifecycle';
import { RUNTIME } from '../../setup/runtime';
import type { TaskPolicy } from '../task-policy';
import { assertDuration } from './duration';

export interface PollingOptions<O> {
  /** Stops the polling while the last value passes this test. A new input starts it again. */
  readonly until?: (value: O) => boolean;
}

/**
 * Reloads a query silently, an interval after each result. It sleeps while the page is stopped,
 * reloads once on return if the interval has passed, and does nothing on the server.
 *
 * @example
 * query(inject(GetJob), { input: id, use: [withPolling(2000, { until: (job) => job.isDone })] });
 */
export function withPolling<I, O>(
  milliseconds: number,
  { until }: PollingOptions<O> = {},
): TaskPolicy<I, O> {
  if (typeof ngDevMode !== 'undefined' && ngDevMode) assertDuration('withPolling', milliseconds);
  return ({ refresh }) => {
    if (typeof ngDevMode !== 'undefined' && ngDevMode && !refresh) {
      throw new Error('arch-lib: withPolling() repeats a read. Use it on a query, not a command.');
    }
    const runtime = inject(RUNTIME);
    if (!refresh || !runtime.isBrowser) return {};
    const zone = inject(NgZone);
    let timer: ReturnType<typeof setTimeout> | undefined;
    let sinceLast = stopwatch();
    let inFlight = 0;
    let awake = false;
    let isDone = false;

    const schedule = (): void => {
      clearTimeout(timer);
      if (!awake || inFlight || isDone) return;
      const wait = Math.max(0, milliseconds - sinceLast());
      // Outside the zone, or a zone.js app would never become stable.
      timer = zone.runOutsideAngular(() => setTimeout(() => zone.run(poll), wait));
    };
    const poll = (): void => {
      refresh();
      // Another policy may have skipped that run, and then this one hears nothing of it.
      sinceLast = stopwatch();
      schedule();
    };
    const setAwake = (value: boolean): void => {
      awake = value;
      schedule();
    };
    inject(Lifecycle).observe({ onStart: () => setAwake(true), onStop: () => setAwake(false) });

    return {
      onInputChange: () => (isDone = false),
      onRun() {
        inFlight++;
        schedule();
        return (result) => {
          inFlight--;
          sinceLast = stopwatch();
          if (result.ok && until) isDone = !!runtime.guard(() => until(result.value));
          schedule();
        };
      },
    };
  };
}

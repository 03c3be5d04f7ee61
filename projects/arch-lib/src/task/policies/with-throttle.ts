import { type Stopwatch, stopwatch } from 'arch-lib/private';
import { defer, switchMap, timer } from 'rxjs';
import type { TaskPolicy, TaskRun } from '../task-policy';
import { assertDuration } from './duration';

export interface ThrottleOptions {
  /** Whether the last run asked for within an interval goes at its end, or is cancelled. Default: true. */
  readonly trailing?: boolean;
}

/**
 * Starts at most one run per interval and key: the first at once, and the latest at the interval's end.
 *
 * @example
 * command(inject(SavePosition), { use: [withThrottle(1000)] });
 */
export function withThrottle<I, O>(
  milliseconds: number,
  { trailing = true }: ThrottleOptions = {},
): TaskPolicy<I, O> {
  if (typeof ngDevMode !== 'undefined' && ngDevMode) assertDuration('withThrottle', milliseconds);
  return () => {
    const waiting = new Map<unknown, TaskRun<I>>();
    /** By key, oldest first, for as long as the interval lasts. */
    const sinceStart = new Map<unknown, Stopwatch>();
    const remaining = (key: unknown): number =>
      milliseconds - (sinceStart.get(key)?.() ?? Infinity);
    const forget = (run: TaskRun<I>): void => {
      if (waiting.get(run.key) === run) waiting.delete(run.key);
    };
    const noteStart = (key: unknown): void => {
      for (const other of sinceStart.keys()) {
        if (remaining(other) > 0) break;
        sinceStart.delete(other);
      }
      sinceStart.set(key, stopwatch());
    };
    return {
      onRun(run) {
        // A query must always load its latest input and its latest data, or it would stay wrong.
        const isNeeded = trailing || run.trigger === 'input' || run.outdatedBy;
        if (!isNeeded && remaining(run.key) > 0) return run.cancel();
        const previous = waiting.get(run.key);
        waiting.set(run.key, run);
        previous?.cancel();
        return () => forget(run);
      },
      intercept(run, next) {
        const start = defer(() => {
          forget(run);
          noteStart(run.key);
          return next();
        });
        const wait = remaining(run.key);
        return wait > 0 ? timer(wait).pipe(switchMap(() => start)) : start;
      },
    };
  };
}

import { defer, switchMap, timer } from 'rxjs';
import type { TaskPolicy, TaskRun } from '../task-policy';
import { assertDuration } from './duration';

export interface ThrottleOptions {
  /** Whether the last run asked for within an interval goes at its end, or is cancelled. Default: true. */
  readonly trailing?: boolean;
}

/**
 * Starts at most one run per interval: the first at once, and the latest at the interval's end.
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
    let waiting: TaskRun<I> | undefined;
    let startedAt = -Infinity;
    // Capped, in case the clock is set back.
    const remaining = (): number => Math.min(milliseconds, startedAt + milliseconds - Date.now());
    return {
      onRun(run) {
        // A query must always load its latest input, or it would stay empty.
        if (!trailing && run.trigger !== 'input' && remaining() > 0) return run.cancel();
        const previous = waiting;
        waiting = run;
        previous?.cancel();
      },
      intercept(run, next) {
        const start = defer(() => {
          if (waiting === run) waiting = undefined;
          startedAt = Date.now();
          return next();
        });
        return remaining() > 0 ? timer(remaining()).pipe(switchMap(() => start)) : start;
      },
    };
  };
}

import { type Stopwatch, stopwatch } from 'arch-lib/private';
import { switchMap, timer } from 'rxjs';
import type { TaskPolicy, TaskRun } from '../task-policy';
import { assertDuration } from './duration';

/**
 * Waits for a pause before it runs. A newer run with the same key cancels one that is still waiting. A query's first
 * load and its reloads do not wait.
 *
 * @example
 * query(inject(Search), { input: this.text, use: [withDebounce(300)] });
 */
export function withDebounce<I, O>(milliseconds: number): TaskPolicy<I, O> {
  if (typeof ngDevMode !== 'undefined' && ngDevMode) assertDuration('withDebounce', milliseconds);
  return () => {
    /** By key, the run that is waiting and for how long. */
    const waiting = new Map<unknown, { readonly run: TaskRun<I>; readonly waited: Stopwatch }>();
    const forget = (run: TaskRun<I>): void => {
      if (waiting.get(run.key)?.run === run) waiting.delete(run.key);
    };
    return {
      onRun(run) {
        const previous = waiting.get(run.key);
        // From the call, not from the start, so that time spent in a queue counts.
        const waited = stopwatch();
        if (run.trigger === 'input' || run.trigger === 'run') waiting.set(run.key, { run, waited });
        previous?.run.cancel();
        return () => forget(run);
      },
      intercept(run, next) {
        const wait = waiting.get(run.key);
        if (wait?.run !== run) return next();
        return timer(Math.max(0, milliseconds - wait.waited())).pipe(
          switchMap(() => {
            forget(run);
            return next();
          }),
        );
      },
    };
  };
}

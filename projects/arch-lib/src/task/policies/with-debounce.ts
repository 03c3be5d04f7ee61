import { switchMap, timer } from 'rxjs';
import type { TaskPolicy, TaskRun } from '../task-policy';
import { assertDuration } from './duration';

/**
 * Waits for a pause before it runs. A newer run cancels one that is still waiting. A query's first
 * load and its reloads do not wait.
 *
 * @example
 * query(inject(Search), { input: this.text, use: [withDebounce(300)] });
 */
export function withDebounce<I, O>(milliseconds: number): TaskPolicy<I, O> {
  if (typeof ngDevMode !== 'undefined' && ngDevMode) assertDuration('withDebounce', milliseconds);
  return () => {
    let waiting: TaskRun<I> | undefined;
    let dueAt = 0;
    return {
      onRun(run) {
        const previous = waiting;
        waiting = run.trigger === 'input' || run.trigger === 'run' ? run : undefined;
        // From the call, not from the start, so that time spent in a queue counts.
        dueAt = Date.now() + milliseconds;
        previous?.cancel();
      },
      intercept(run, next) {
        if (run !== waiting) return next();
        return timer(Math.max(0, dueAt - Date.now())).pipe(
          switchMap(() => {
            waiting = undefined;
            return next();
          }),
        );
      },
    };
  };
}

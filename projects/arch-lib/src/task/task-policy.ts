import { OWN_POLICY } from 'arch-lib/private';
import type { Observable } from 'rxjs';
import type { Failure } from '../result/failure';
import type { Result } from '../result/result';

/**
 * An extra for a task's `use`. It is called once per task, in the task's injection context.
 *
 * @example
 * const withLog = <I, O>(): TaskPolicy<I, O> => () => ({
 *   intercept: (run, next) => next().pipe(tap((value) => console.log(run.input, value))),
 * });
 */
export type TaskPolicy<I, O> = (task: PolicyHost) => PolicyHooks<I, O>;

export interface PolicyHost {
  /** Loads again without the loading state. Commands have none. */
  readonly refresh?: () => void;
  /**
   * Says that what a read shows is out of date. It loads again silently, after any load in flight,
   * and a pager keeps its pages. `cause` is for observers.
   */
  readonly revalidate?: (cause: string) => void;
  /** Drops a read's value and loads nothing. It is then idle, or shows `failure` with no callback. */
  readonly clear?: (failure?: Failure) => void;
  /** @internal Changes a read's value, or a pager's rows, unless `change` gives the same. */
  readonly patch?: (change: (value: unknown) => unknown) => void;
}

export interface PolicyHooks<I, O> {
  /**
   * Called when a run is asked for, even if it must wait in a queue. The function that it may
   * return is called exactly once, with a read's first result, a write's last, or the cancellation.
   */
  onRun?(run: TaskRun<I>): ((result: Result<O, unknown>) => void) | void;
  /**
   * Wraps the work. Each subscription to `next()` runs the source, which errors with its failure
   * and is aborted by unsubscribing. Completing without a value cancels the run.
   */
  intercept?(run: TaskRun<I>, next: () => Observable<O>): Observable<O>;
  /** Called with each failure but a cancellation, before the task's own `onFailure`. */
  onFailure?(failure: unknown, input: I): void;
  /** A value that a query already has for an input, to show before its first run. */
  initialValue?(input: I): O | undefined;
  /** @internal Whether the `initialValue` just given is from before a change, and so not loaded. */
  isOutdated?: boolean;
  /** Makes the run that follows this policy's `initialValue` a silent one. */
  readonly refreshesSilently?: boolean;
  /** Called when a query takes up a new input or becomes idle, before any run for it. */
  onInputChange?(): void;
}

export interface TaskRun<I> {
  readonly input: I;
  /** A query's first load, a change of its input, its `reload()`, or a command's `run()`. */
  readonly trigger: 'initial' | 'input' | 'reload' | 'run';
  readonly silent: boolean;
  /** What a command's `key` gave. */
  readonly key?: unknown;
  /** The cause, if this reload comes from `revalidate`. Such a run must not be skipped. */
  readonly outdatedBy?: string;
  cancel(reason?: unknown): void;
}

export function ownPolicyOf<I, O>(source: object): TaskPolicy<I, O>[] {
  const policy = (source as { [OWN_POLICY]?: TaskPolicy<I, O> })[OWN_POLICY];
  return policy ? [policy] : [];
}

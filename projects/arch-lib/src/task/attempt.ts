import { untracked } from '@angular/core';
import { Observable, type Subscriber } from 'rxjs';
import type { Result } from '../result/result';
import type { Runtime } from '../setup/runtime';
import { execute } from '../use-case/execution';
import type { TaskSource } from './task';
import type { PolicyHooks, TaskRun } from './task-policy';

export type Outcome<O> = Result<O, unknown>;

/** One run of a task, from the call to its last result. It has at least one, however it ends. */
export interface Run<I, O> extends TaskRun<I> {
  first?: Outcome<O>;
  /** Why it was cancelled. */
  reason?: unknown;
  /** Unsubscribing it aborts the work. */
  subscriber?: Subscriber<O>;
}

/** Does a run's work, through the task's policies, and gives `deliver` each result. */
export function attempt<I, O>(
  source: TaskSource<I, O, unknown>,
  run: Run<I, O>,
  policies: readonly PolicyHooks<I, O>[],
  runtime: Runtime,
  deliver: (result: Outcome<O>) => void,
): void {
  const isFunction = typeof source === 'function';
  /** What the source last failed with, which may be of the caller's own type. At first, nothing. */
  let sourceFailure: unknown = run;
  const toFailure = (thrown: unknown): unknown =>
    thrown === sourceFailure ? thrown : (sourceFailure = runtime.toFailure(thrown));

  /** The source as policies see it. Each subscription runs it, and unsubscribing aborts it. */
  const once = new Observable<O>((subscriber) =>
    execute<unknown>(
      (context) =>
        untracked(() => (isFunction ? source(run.input, context) : source.run(run.input, context))),
      (abort) => subscriber.add(() => abort(run.reason)),
      (output) => {
        const result = output as Outcome<O>;
        if (isFunction) subscriber.next(output as O);
        else if (result.ok) subscriber.next(result.value);
        else subscriber.error((sourceFailure = result.failure));
      },
      (thrown) => subscriber.error(toFailure(thrown)),
      () => subscriber.complete(),
    ),
  );
  const work = policies.reduceRight<() => Observable<O>>(
    (next, policy) => () => policy.intercept?.(run, next) ?? next(),
    () => once,
  );

  // The subscriber is known before the work begins, which may end or be cancelled at once.
  new Observable<O>((subscriber) => work().subscribe((run.subscriber = subscriber))).subscribe({
    next: (value) => deliver({ ok: true, value }),
    error: (thrown) => deliver({ ok: false, failure: toFailure(thrown) }),
    complete: () => run.cancel(),
  });
}

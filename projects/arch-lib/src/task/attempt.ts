import { untracked } from '@angular/core';
import { Observable } from 'rxjs';
import { Failure } from '../result/failure';
import type { Runtime } from '../setup/runtime';
import { execute, type RunContext } from '../use-case/execution';
import type { Outcome, Run } from './run';
import type { TaskSource } from './task';
import type { PolicyHooks } from './task-policy';

/** Does a run's work, through the task's policies, and delivers each result to it. */
export function attempt<I, O>(
  source: TaskSource<I, O, unknown>,
  run: Run<I, O>,
  policies: readonly PolicyHooks<I, O>[],
  runtime: Runtime,
): void {
  /** What the source last failed with. It may be of the caller's own type, so it is not mapped again. */
  let known: { readonly failure: unknown } | undefined;
  const toFailure = (thrown: unknown): unknown => {
    if (!known || known.failure !== thrown) known = { failure: runtime.toFailure(thrown) };
    return known.failure;
  };
  const call = (context: RunContext): unknown => {
    // A write that waited in a queue, a pause or a retry must not go out in the next user's name.
    if (run.trigger === 'run' && run.userChanges !== runtime.userChanges) {
      throw new Failure('unauthorized', 'A change was not saved, because the user changed.');
    }
    return untracked(() =>
      typeof source === 'function' ? source(run.input, context) : source.run(run.input, context),
    );
  };

  /** The source as policies see it. Each subscription runs it, and unsubscribing aborts it. */
  const once = new Observable<O>((subscriber) =>
    execute(call, {
      onStart: (abort) => subscriber.add(() => abort(run.reason)),
      next(output) {
        const result = (
          typeof source === 'function' ? { ok: true, value: output } : output
        ) as Outcome<O>;
        if (result.ok) return subscriber.next(result.value);
        known = result;
        subscriber.error(result.failure);
      },
      error: (thrown) => subscriber.error(toFailure(thrown)),
      complete: () => subscriber.complete(),
    }),
  );
  const work = policies.reduceRight<() => Observable<O>>(
    (next, policy) => () => policy.intercept?.(run, next) ?? next(),
    () => once,
  );

  new Observable<O>((subscriber) => {
    // Before the work begins, which may end or be cancelled at once.
    run.subscription = subscriber;
    return work().subscribe(subscriber);
  }).subscribe({
    next: (value) => run.deliver({ ok: true, value }),
    error: (thrown) => run.deliver({ ok: false, failure: toFailure(thrown) }),
    complete: () => run.cancel(),
  });
}

import { Observable } from 'rxjs';
import type { Runtime } from '../setup/runtime';
import { execute, type RunContext } from '../use-case/execution';
import type { Outcome, Run } from './run';
import type { TaskSource } from './task';
import type { PolicyHooks } from './task-policy';

type Failed = Outcome<never> & { ok: false };

/** Does a run's work, through the task's policies, and hands each result to it. */
export function attempt<I, O>(
  source: TaskSource<I, O, unknown>,
  run: Run<I, O>,
  policies: readonly PolicyHooks<I, O>[],
  runtime: Runtime,
): void {
  /** What the source last failed with. It may be of the caller's own type, so it is not mapped again. */
  let known: Failed | undefined;
  const failWith = (thrown: unknown): Failed =>
    known && known.failure === thrown
      ? known
      : (known = { ok: false, failure: runtime.toFailure(thrown) });
  const call = (context: RunContext): unknown =>
    run.call(() =>
      typeof source === 'function' ? source(run.input, context) : source.run(run.input, context),
    );

  /** The source as policies see it. Each subscription runs it, and unsubscribing aborts it. */
  const once = new Observable<O>((subscriber) =>
    execute(
      call,
      {
        onStart: (abort) => subscriber.add(() => abort(run.reason)),
        next(output) {
          const result = (
            typeof source === 'function' ? { ok: true, value: output } : output
          ) as Outcome<O>;
          if (result.ok) return subscriber.next(result.value);
          known = result;
          subscriber.error(result.failure);
        },
        error: (thrown) => subscriber.error(failWith(thrown).failure),
        complete: () => subscriber.complete(),
      },
      run.write,
    ),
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
    next: (value) => run.next(value),
    error: (thrown) => run.deliver(failWith(thrown)),
    complete: () => run.complete(),
  });
}

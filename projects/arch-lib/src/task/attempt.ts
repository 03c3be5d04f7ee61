import { untracked } from '@angular/core';
import { Observable } from 'rxjs';
import type { Result } from '../result/result';
import { Execution } from '../use-case/execution';
import type { TaskSource } from './task';

/**
 * A task's source as policies see it. Each subscription runs it, and unsubscribing aborts it.
 * `asFailure` is given what it throws and, with `true`, what a use case fails with.
 */
export function attempt<I, O>(
  source: TaskSource<I, O, unknown>,
  run: { readonly input: I; readonly reason?: unknown },
  asFailure: (thrown: unknown, isFailure?: boolean) => unknown,
): Observable<O> {
  return new Observable((subscriber) => {
    const execution = new Execution();
    const isFunction = typeof source === 'function';
    const next = (output: unknown): void => {
      const result = output as Result<O, unknown>;
      if (isFunction) subscriber.next(output as O);
      else if (result.ok) subscriber.next(result.value);
      else subscriber.error(asFailure(result.failure, true));
    };
    subscriber.add(() => execution.abort(run.reason));
    return execution.start<unknown>(
      () =>
        untracked(() =>
          isFunction ? source(run.input, execution) : source.run(run.input, execution),
        ),
      next,
      (thrown) => subscriber.error(asFailure(thrown)),
      () => subscriber.complete(),
    );
  });
}

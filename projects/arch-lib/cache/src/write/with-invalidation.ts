import { inject } from '@angular/core';
import { fail, ok, type TaskPolicy } from 'arch-lib';
import { defer, type Observable, tap } from 'rxjs';
import { CacheStore } from '../store/cache-store';
import { partsOf, type TopicPart, type Topics } from '../topic';
import { orderHooks } from './order-policy';
import { invalidator } from './outcome';

/**
 * Gives a function source what a `WriteUseCase` has: the readers of what it changes refresh, and
 * the writes of one record keep their order.
 *
 * @example
 * command(saveProduct, { use: [withInvalidation(({ id }) => PRODUCTS.one(id))] });
 */
export function withInvalidation<I, O>(changes: Topics | ((input: I) => Topics)): TaskPolicy<I, O> {
  const partsFor = (input: I): TopicPart[] =>
    partsOf(typeof changes === 'function' ? changes(input) : changes);
  return () => {
    const store = inject(CacheStore);
    const ordered = orderHooks<I, O>(store.order, partsFor);

    function invalidating(input: I, work: Observable<O>): Observable<O> {
      const parts = partsFor(input);
      const invalidate = invalidator(
        store,
        parts,
        `a write to ${parts.map(({ topic }) => topic).join(', ')}`,
      );
      let hasAnswered = false;
      return work.pipe(
        tap({
          next: (value) => {
            hasAnswered = true;
            invalidate(ok(value));
          },
          error: (failure: unknown) => invalidate(fail(failure)),
          // An upload's values may only have been its progress.
          complete: () => invalidate(hasAnswered ? ok(undefined) : fail(undefined)),
          unsubscribe: () => invalidate(fail(undefined)),
        }),
      );
    }
    return {
      onRun: ordered.onRun,
      intercept: (run, next) =>
        ordered.intercept(run, () => defer(() => invalidating(run.input, next()))),
    };
  };
}

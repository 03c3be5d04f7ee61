import { inject } from '@angular/core';
import { Failure, type TaskPolicy } from 'arch-lib';
import { tap } from 'rxjs';
import { CacheStore } from '../store/cache-store';
import { type Part, partsOf, type Topics } from '../topic';
import { type Outcome, markSent, publisher } from './outcome';
import { turnHooks } from './turn-policy';

/**
 * Gives a function source what a `WriteUseCase` has: the readers of what it changes refresh, and
 * the writes of one record keep their order.
 *
 * @example
 * command(saveProduct, { use: [withInvalidation(({ id }) => PRODUCTS.one(id))] });
 */
export function withInvalidation<I, O>(changes: Topics | ((input: I) => Topics)): TaskPolicy<I, O> {
  function describe(input: I): { label: string; changes: Part[] } {
    const parts = partsOf(typeof changes === 'function' ? changes(input) : changes);
    return { label: `a write to ${parts.map(({ topic }) => topic).join(', ')}`, changes: parts };
  }

  return () => {
    const store = inject(CacheStore);
    return turnHooks<I, O>(store.order, describe, (work, turn) => {
      const publish = publisher(store, turn.changes, turn.label);
      const unknown = { failure: undefined };
      let outcome: Outcome = unknown;
      return work.pipe(
        tap({
          next(reply) {
            // It may be only an upload's progress.
            outcome = { reply };
            store.order.hearFrom(turn);
          },
          error(failure: unknown) {
            if (failure instanceof Failure) markSent(failure, turn.changes);
            publish({ failure });
          },
          complete: () => publish(outcome),
          unsubscribe: () => publish(unknown),
        }),
      );
    });
  };
}

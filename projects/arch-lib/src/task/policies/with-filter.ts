import { catchError, EMPTY, filter, throwError } from 'rxjs';
import { Failure } from '../../result/failure';
import type { TaskPolicy } from '../task-policy';

export interface FilterOptions<I, O> {
  readonly value?: (value: O, input: I) => boolean;
  readonly failure?: (failure: Failure, input: I) => boolean;
}

/**
 * Keeps a value or a failure out of the state when its test gives `false`. A run that is left with
 * no result counts as cancelled.
 *
 * @example
 * use: [withFilter({ failure: ({ kind }) => kind !== 'unauthorized' })]
 */
export function withFilter<I, O>(keep: FilterOptions<I, O>): TaskPolicy<I, O> {
  return () => ({
    intercept: ({ input }, next) =>
      next().pipe(
        catchError((failure: unknown) =>
          failure instanceof Failure && keep.failure?.(failure, input) === false
            ? EMPTY
            : throwError(() => failure),
        ),
        filter((value) => keep.value?.(value, input) ?? true),
      ),
  });
}

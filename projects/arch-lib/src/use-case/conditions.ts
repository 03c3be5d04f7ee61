import { concatMap, defaultIfEmpty, from, isObservable, type Observable, of, take } from 'rxjs';
import { Failure } from '../result/failure';
import { isPromiseLike, type Work } from './execution';

/** What a condition says. */
export type Verdict = boolean | Failure;

type Kind = 'validation' | 'unknown';

/** Goes on with `work` if the condition holds: at once, unless its verdict comes later. */
export function whenChecked<T>(
  verdict: Work<Verdict> | undefined,
  kind: Kind,
  work: () => Work<T>,
): Work<T> {
  if (isObservable(verdict) || isPromiseLike(verdict)) {
    return from(verdict as Observable<Verdict>).pipe(
      take(1),
      defaultIfEmpty(false),
      concatMap((late) => observableOf(whenChecked(late, kind, work))),
    );
  }
  if (verdict === false) throw new Failure(kind);
  if (verdict instanceof Failure) throw verdict;
  return work();
}

/** Lets each output through once it has passed `condition`, in order. */
export function checkingEach<T>(
  outputs: Work<T>,
  condition: (output: T) => Work<Verdict> | undefined,
  isStream: boolean,
): Observable<T> {
  return observableOf(outputs).pipe(
    take(isStream ? Infinity : 1),
    concatMap((output) =>
      observableOf(whenChecked(condition(output), 'unknown', () => of(output))),
    ),
  );
}

function observableOf<T>(work: Work<T>): Observable<T> {
  if (isObservable(work)) return work;
  return isPromiseLike(work) ? from(work) : of(work);
}

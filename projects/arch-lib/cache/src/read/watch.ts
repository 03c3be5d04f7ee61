import { DestroyRef, effect, Injector, untracked } from '@angular/core';
import { fail, ok, query, type Result, type Runnable } from 'arch-lib';
import { Observable } from 'rxjs';

/** A query, as a stream of its values and failures. It ends with `parent`. */
export function watch<I, O, F>(
  source: Runnable<I, O, F>,
  input: I,
  parent: Injector,
): Observable<Result<O, unknown>> {
  return new Observable((subscriber) =>
    untracked(() => {
      const injector = Injector.create({ providers: [], parent });
      subscriber.add(parent.get(DestroyRef).onDestroy(() => subscriber.complete()));
      subscriber.add(() => injector.destroy());
      // A query takes an input of `undefined` for none, and would stay idle.
      const { state } = query(source, {
        injector,
        input: (input === undefined ? undefined : () => input) as () => I,
      });
      const tell = (): void => {
        const { status, value, failure } = state();
        if (status === 'success') untracked(() => subscriber.next(ok(value)));
        if (status === 'failure') untracked(() => subscriber.next(fail(failure)));
      };
      effect(tell, { injector });
    }),
  );
}

import { signal } from '@angular/core';
import { tapResponse } from '@ngrx/operators';
import { patchState, signalStore, withMethods, withState } from '@ngrx/signals';
import { rxMethod } from '@ngrx/signals/rxjs-interop';
import { injectMutation } from '@tanstack/angular-query-experimental';
import { command } from 'arch-lib';
import { concatMap, from, pipe, tap } from 'rxjs';
import { type Batch, check, type Workload } from './workload';

const save = (value: number): Promise<number> => Promise.resolve(value);

function batch(run: (value: number) => Promise<unknown>, read: () => unknown): Batch {
  let value = 0;
  return async (times) => {
    for (let done = 0; done < times; done++) {
      await run(++value);
      check(read(), value);
    }
  };
}

export const commands: Record<string, Workload> = {
  'by hand': () => {
    const [value, error, isSaving] = [signal(0), signal<unknown>(null), signal(false)];
    const run = async (input: number): Promise<void> => {
      isSaving.set(true);
      try {
        value.set(await save(input));
      } catch (thrown) {
        error.set(thrown);
      } finally {
        isSaving.set(false);
      }
    };
    return batch(run, value);
  },

  NgRx: () => {
    let onSaved: () => void;
    const store = new (signalStore(
      withState<{ value: number; error: unknown; isSaving: boolean }>({
        value: 0,
        error: null,
        isSaving: false,
      }),
      withMethods((state) => ({
        save: rxMethod<number>(
          pipe(
            tap(() => patchState(state, { isSaving: true })),
            concatMap((input) =>
              from(save(input)).pipe(
                tapResponse({
                  next: (value) => {
                    patchState(state, { value, isSaving: false });
                    onSaved();
                  },
                  error: (error) => patchState(state, { error, isSaving: false }),
                }),
              ),
            ),
          ),
        ),
      })),
    ))();
    const run = (input: number): Promise<void> =>
      new Promise((resolve) => {
        onSaved = resolve;
        store.save(input);
      });
    return batch(run, store.value);
  },

  // Its signals follow in a later task. That wait is left out, in its favour.
  TanStack: () => {
    let value: unknown;
    const mutation = injectMutation(() => ({ mutationFn: save, gcTime: 0 }));
    return batch(
      async (input) => (value = await mutation.mutateAsync(input)),
      () => value,
    );
  },

  'arch-lib': () => {
    const task = command(save);
    return batch(task.run, task.value);
  },
};

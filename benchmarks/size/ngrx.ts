import { Component, inject } from '@angular/core';
import { tapResponse } from '@ngrx/operators';
import { patchState, signalStore, withHooks, withMethods, withState } from '@ngrx/signals';
import { rxMethod } from '@ngrx/signals/rxjs-interop';
import { concatMap, from, pipe, switchMap, tap } from 'rxjs';
import { load, save } from './api';
import { start } from './start';

interface State {
  id: number;
  name: string | undefined;
  error: unknown;
  isSaving: boolean;
}

const Model = signalStore(
  withState<State>({ id: 1, name: undefined, error: undefined, isSaving: false }),
  withMethods((store) => ({
    load: rxMethod<number>(
      switchMap((id) =>
        from(load(id)).pipe(
          tapResponse({
            next: (name) => patchState(store, { name }),
            error: (error) => patchState(store, { error }),
          }),
        ),
      ),
    ),
    save: rxMethod<string>(
      pipe(
        tap(() => patchState(store, { isSaving: true })),
        concatMap((name) =>
          from(save(name)).pipe(
            tapResponse({
              next: () => patchState(store, { isSaving: false }),
              error: (error) => patchState(store, { error, isSaving: false }),
            }),
          ),
        ),
      ),
    ),
  })),
  withHooks({ onInit: (store) => void store.load(store.id) }),
);

@Component({
  selector: 'app-root',
  template: `<button [disabled]="model.isSaving()" (click)="model.save('a')">
    {{ model.name() }}
  </button>`,
  providers: [Model],
})
class Page {
  protected readonly model = inject(Model);
}

start(Page);

import { inject } from '@angular/core';
import { patchState, signalStore, withHooks, withState } from '@ngrx/signals';
import { Lifecycle } from 'arch-lib';

export const PlayerStore = signalStore(
  withState({ playing: false }),
  withHooks({
    onInit(store) {
      inject(Lifecycle).observe({ onStop: () => patchState(store, { playing: false }) });
    },
  }),
);

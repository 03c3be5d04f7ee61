import { signal } from '@angular/core';
import { patchState, signalStore, withState } from '@ngrx/signals';
import { liveState } from 'arch-lib';
import { type Batch, check, fields, type Workload } from './workload';

function batch(write: (value: number) => void, read: () => number): Batch {
  let value = 0;
  return (times) => {
    for (let done = 0; done < times; done++) {
      write(++value);
      check(read(), value);
    }
  };
}

export function patches(count: number): Record<string, Workload> {
  const initial = fields(count) as { f0: number };
  return {
    'by hand': () => {
      const f0 = signal(0);
      return batch((value) => f0.set(value), f0);
    },
    NgRx: () => {
      const store = new (signalStore({ protectedState: false }, withState(initial)))();
      return batch((f0) => patchState(store, { f0 }), store.f0);
    },
    'arch-lib': () => {
      const state = liveState(initial);
      return batch((f0) => state.patch({ f0 }), state.fields.f0);
    },
  };
}

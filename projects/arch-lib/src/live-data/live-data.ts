import { type CreateSignalOptions, type Signal, signal, type WritableSignal } from '@angular/core';
import { INSPECT } from 'arch-lib/private';
import type { OwnerOptions } from '../setup/owner';
import { Changes } from './changes';

/** A signal whose every change can be observed. */
export interface LiveData<T> extends Signal<T> {
  /**
   * Calls `observer` at each later change, at once and in order. It sleeps while the caller's page
   * is stopped, gets the latest value when the page starts again, and ends with the caller or when
   * the returned function is called.
   */
  observe(observer: (value: T, previous: T) => unknown, options?: OwnerOptions): () => void;
}

export interface WritableLiveData<T> extends WritableSignal<T>, LiveData<T> {
  asReadonly(): LiveData<T>;
}

/**
 * Makes a writable signal that can also be observed.
 *
 * @example
 * private readonly _count = liveData(0);
 * readonly count = this._count.asReadonly();
 */
export function liveData<T>(): WritableLiveData<T | undefined>;
export function liveData<T>(initial: T, options?: CreateSignalOptions<T>): WritableLiveData<T>;
export function liveData<T>(initial?: T, options?: CreateSignalOptions<T>): WritableLiveData<T> {
  const live = signal(initial as T, options) as WritableLiveData<T>;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- a signal's methods are bound
  const { set, update, asReadonly } = live;
  const changes = new Changes(live, set);
  live.set = (value) => {
    set(value);
    changes.post();
    changes.flush();
  };
  live.update = (change) => {
    update(change);
    changes.post();
    changes.flush();
  };
  live.asReadonly = () => observable(asReadonly.call(live), changes);
  observable(live, changes);
  return live;
}

/** Makes a signal into LiveData. */
export function observable<T>(read: Signal<T>, changes: Changes<T>): LiveData<T> {
  const live = read as LiveData<T> & { [INSPECT]: Changes<T> };
  live.observe = changes.observe.bind(changes);
  live[INSPECT] = changes;
  return live;
}

import { computed, type Signal } from '@angular/core';
import type { Failure } from '../result/failure';
import {
  type AnySource,
  type AsyncFailure,
  type AsyncValue,
  hasValue,
  readAsync,
  reloadOf,
} from './async-source';
import type { AsyncState } from './async-state';

export interface CombinedAsync<T, F = Failure> extends Signal<AsyncState<T, F>> {
  /** Reloads the sources that failed, or all of them if none did. */
  reload(): void;
}

type Sources = Readonly<Record<string, AnySource>>;

/**
 * Makes one `AsyncState` of several. It fails if any source does, and otherwise loads while any
 * does. Its value waits for all of them, unless `partial` is set.
 *
 * @example
 * readonly page = combineAsync({ product: this.product, reviews: this.reviews });
 */
export function combineAsync<S extends Sources>(
  sources: S,
  options?: { readonly partial?: false },
): CombinedAsync<{ [K in keyof S]: AsyncValue<S[K]> }, AsyncFailure<S[keyof S]>>;
export function combineAsync<S extends Sources>(
  sources: S,
  options: { readonly partial: true },
): CombinedAsync<{ [K in keyof S]?: AsyncValue<S[K]> }, AsyncFailure<S[keyof S]>>;
export function combineAsync(
  sources: Sources,
  { partial }: { readonly partial?: boolean } = {},
): CombinedAsync<object, unknown> {
  const parts = Object.entries(sources).map(([name, source]) => ({
    name,
    source,
    state: computed(() => readAsync(source)),
  }));

  const value = computed(
    () => {
      const arrived = parts.filter(({ state }) => hasValue(state()));
      const isEnough = arrived.length === parts.length || (partial && arrived.length > 0);
      if (!isEnough) return undefined;
      return Object.fromEntries(arrived.map(({ name, state }) => [name, state().value]));
    },
    { equal: sameFields },
  );

  const combined = computed((): AsyncState<object, unknown> => {
    const states = parts.map(({ state }) => state());
    const failed = states.find(({ status }) => status === 'failure');
    const current = value();
    if (failed) return { status: 'failure', value: current, failure: failed.failure };
    if (states.some(({ status }) => status === 'loading')) {
      return { status: 'loading', value: current };
    }
    return current ? { status: 'success', value: current } : { status: 'idle' };
  });

  const reload = (): void => {
    const failed = parts.filter(({ state }) => state().status === 'failure');
    for (const { source } of failed.length ? failed : parts) reloadOf(source)?.();
  };
  return Object.assign(combined, { reload });
}

function sameFields(a?: Record<string, unknown>, b?: Record<string, unknown>): boolean {
  if (!a || !b) return a === b;
  const names = Object.keys(a);
  return (
    names.length === Object.keys(b).length && names.every((name) => Object.is(a[name], b[name]))
  );
}

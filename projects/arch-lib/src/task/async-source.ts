import { isSignal, type Resource, type Signal } from '@angular/core';
import type { Failure } from '../result/failure';
import { toFailure } from '../result/to-failure';
import type { AsyncState } from './async-state';

/** A task or pager, a signal of an `AsyncState`, or an Angular `Resource`. */
export type AsyncSource<T, F = Failure> =
  { readonly state: Signal<AsyncState<T, F>> } | Signal<AsyncState<T, F>> | Resource<T | undefined>;

/** The value type of an `AsyncSource`. */
export type AsyncValue<S> = S extends { readonly state: Signal<infer State> } | Signal<infer State>
  ? Extract<State, { status: 'success' }> extends { value: infer T }
    ? T
    : never
  : S extends Resource<infer T>
    ? Exclude<T, undefined>
    : never;

/** The failure type of an `AsyncSource`. */
export type AsyncFailure<S> = S extends
  { readonly state: Signal<infer State> } | Signal<infer State>
  ? Extract<State, { status: 'failure' }> extends { failure: infer F }
    ? F
    : never
  : Failure;

export type AnySource = AsyncSource<unknown, unknown>;

export function readAsync(source: AnySource): AsyncState<unknown, unknown> {
  if (isSignal(source)) return source();
  if (!('hasValue' in source)) return source.state();
  const status = source.status();
  if (status === 'error') {
    const error = source.error();
    // A resource wraps what is not an Error, which in some versions includes an HTTP response.
    const wrapped = toFailure(error?.cause);
    return {
      status: 'failure',
      failure: wrapped.status === undefined ? toFailure(error) : wrapped,
    };
  }
  // Until a resource has loaded, its value is only the default.
  if (status === 'idle' || status === 'loading') return { status };
  return { status: status === 'reloading' ? 'loading' : 'success', value: source.value() };
}

export function reloadOf(source: AnySource): (() => void) | undefined {
  const reloadable = source as { reload?: () => unknown };
  return reloadable.reload && (() => void reloadable.reload?.());
}

export function hasValue({ status, value }: AsyncState<unknown, unknown>): boolean {
  return status === 'success' || value !== undefined;
}

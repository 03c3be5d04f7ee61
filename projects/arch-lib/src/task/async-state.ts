import type { Failure } from '../result/failure';

/**
 * Where async work stands. `value` is the last value, which loading and failure keep.
 *
 * @example
 * const state = vm.product.state();
 * if (state.status === 'success') console.log(state.value.name);
 */
export type AsyncState<T, F = Failure> =
  | { readonly status: 'idle' | 'loading'; readonly value?: T; readonly failure?: undefined }
  | { readonly status: 'success'; readonly value: T; readonly failure?: undefined }
  | { readonly status: 'failure'; readonly value?: T; readonly failure: F };

export type AsyncStatus = AsyncState<unknown>['status'];

export function sameState(
  a: AsyncState<unknown, unknown>,
  b: AsyncState<unknown, unknown>,
): boolean {
  return a.status === b.status && Object.is(a.value, b.value) && a.failure === b.failure;
}

import type { Failure } from './failure';

/**
 * A value or a failure. Checking `ok` narrows it.
 *
 * @example
 * const result = await getProduct.run('7');
 * console.log(result.ok ? result.value.name : result.failure.kind);
 */
export type Result<T, F = Failure> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly failure: F };

/** A successful Result: `ok(product)`, or `ok()` for work with no output. */
export function ok(): Result<void, never>;
export function ok<T>(value: T): Result<T, never>;
export function ok<T>(value?: T): Result<T | undefined, never> {
  return { ok: true, value };
}

/** A failed Result: `fail(new Failure('notFound'))`. */
export function fail<F = Failure>(failure: F): Result<never, F> {
  return { ok: false, failure };
}

/**
 * Handles both cases of a Result.
 *
 * @example
 * const text = matchResult(result, { ok: (product) => product.name, fail: (f) => f.message });
 */
export function matchResult<T, F, A, B = A>(
  result: Result<T, F>,
  cases: { ok: (value: T) => A; fail: (failure: F) => B },
): A | B {
  return result.ok ? cases.ok(result.value) : cases.fail(result.failure);
}

/** Changes the value and passes a failure on: `mapResult(result, (product) => product.name)`. */
export function mapResult<T, F, U>(result: Result<T, F>, map: (value: T) => U): Result<U, F> {
  return result.ok ? ok(map(result.value)) : result;
}

/** Changes the failure and passes a value on: `mapFailure(result, (failure) => failure.kind)`. */
export function mapFailure<T, F, G>(result: Result<T, F>, map: (failure: F) => G): Result<T, G> {
  return result.ok ? result : fail(map(result.failure));
}

/**
 * Gives the value or throws the failure, for calling one use case from another.
 *
 * @example
 * const cart = unwrap(await this.getCart.run(undefined, context));
 */
export function unwrap<T>(result: Result<T>): T {
  if (result.ok) return result.value;
  throw result.failure;
}

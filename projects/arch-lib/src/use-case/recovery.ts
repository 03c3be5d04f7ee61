/** What `recoverWith` gives. */
export class Recovery<O> {
  /** Keeps any other object with a `value` from passing for one. */
  declare private readonly brand: never;

  constructor(readonly value: O) {}
}

/**
 * Return it from a use case's `onFailure` to succeed with a value after all.
 *
 * @example
 * protected override onFailure(failure: Failure) {
 *   return failure.kind === 'notFound' ? recoverWith([]) : failure;
 * }
 */
export function recoverWith<O>(value: O): Recovery<O> {
  return new Recovery(value);
}
